using System.Numerics;
using System.Runtime.CompilerServices;
using SharpGLTF.Schema2;
using Node = SharpGLTF.Schema2.Node;

namespace Vector.Import.ThreeD;

/// <summary>The default scene of a glTF file, which can be posed at any time of any of its clips.</summary>
internal sealed class GltfScene
{
    private readonly ModelRoot root;
    private readonly ModelFile file;
    private readonly HashSet<Node> tops;

    /// <summary>Every node of the file, each after its parent. Joints need not be in the scene.</summary>
    private readonly List<GltfNode> nodes = [];

    private readonly List<(int Node, Camera Camera)> cameras = [];
    private readonly List<(int Node, Light Light)> lights = [];

    public GltfScene(ModelRoot root, GltfMeshes meshes, ModelFile file)
    {
        (this.root, this.file) = (root, file);
        var children = root.LogicalNodes.SelectMany(node => node.VisualChildren).ToHashSet();
        var shown = (root.DefaultScene ?? root.LogicalScenes.ElementAtOrDefault(0))?.VisualChildren.ToHashSet();

        // Some exporters give the scene's top nodes a parent outside it, which viewers ignore.
        tops = [.. root.LogicalNodes.Where(node => !children.Contains(node)).Concat(shown ?? [])];
        foreach (var top in root.LogicalNodes.Where(tops.Contains))
            Add(top, null, shown?.Contains(top) ?? true, meshes);
        file.RequireTriangles(nodes.Sum(node => node.TriangleCount));
    }

    public List<AnimatedScene> Clips() => root.LogicalAnimations.Count == 0
        ? [AnimatedScene.Still(At([], 0))]
        : [.. root.LogicalAnimations.Select(ClipOf)];

    private static Camera CameraOf(Node node)
    {
        var camera = new Camera(Vector3.Zero, -Vector3.UnitZ)
        {
            Name = node.Camera.Name ?? node.Name ?? $"camera{node.Camera.LogicalIndex}",
            Alias = node.Name,
        };
        return node.Camera.Settings switch
        {
            CameraPerspective lens => camera with { FieldOfView = double.RadiansToDegrees(lens.VerticalFOV), Near = lens.ZNear },
            CameraOrthographic lens => camera with { OrthographicHeight = 2 * Math.Abs(lens.YMag), Near = lens.ZNear },
            _ => camera,
        };
    }

    /// <summary>A node's scale does not change what its camera sees, and a target far off keeps the direction exact.</summary>
    private static Camera Place(Camera camera, Matrix4x4 place) => camera with
    {
        Eye = place.Translation,
        Target = place.Translation
            + Vector3.Normalize(Vector3.TransformNormal(-Vector3.UnitZ, place)) * (1 + place.Translation.Length()),
        Up = Vector3.TransformNormal(Vector3.UnitY, place),
    };

    private static Light Place(Light light, Matrix4x4 place) => light with
    {
        Position = place.Translation,
        Direction = light.Direction is { } direction ? Vector3.TransformNormal(direction, place) : null,
        Scale = new(
            Vector3.TransformNormal(Vector3.UnitX, place).Length(), Vector3.TransformNormal(Vector3.UnitY, place).Length()),
    };

    private void Add(Node node, GltfNode? parent, bool isShown, GltfMeshes meshes)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var added = new GltfNode(node, parent, isShown, meshes);
        nodes.Add(added);
        if (isShown && node.Camera is not null)
            cameras.Add((added.Index, CameraOf(node)));
        if (isShown && node.PunctualLight is not null)
            lights.Add((added.Index, LightOf(node)));
        foreach (var child in node.VisualChildren.Where(child => !tops.Contains(child)))
            Add(child, added, isShown, meshes);
    }

    /// <summary>
    /// Exporters write anything from 1 to many thousands for a lamp, so the strongest counts as at most full intensity.
    /// </summary>
    private Light LightOf(Node node)
    {
        var source = node.PunctualLight;
        var name = source.Name ?? node.Name ?? $"light{source.LogicalIndex}";
        if (source.LightType == PunctualLightType.Spot)
            file.Log.Warn("approximated", $"the spot light '{name}' shines in all directions, as an omni light");
        return new()
        {
            Name = name,
            Direction = source.LightType == PunctualLightType.Directional ? -Vector3.UnitZ : null,
            Intensity = 100 * source.Intensity / Math.Max(1, root.LogicalPunctualLights.Max(light => light.Intensity)),
            Color = GltfMaterials.ToSrgb(new(source.Color, 1)).ToColor(),
            Falloff = source.Range is > 0 and < float.PositiveInfinity ? source.Range : null,
        };
    }

    private AnimatedScene ClipOf(SharpGLTF.Schema2.Animation animation)
    {
        var name = animation.Name ?? $"clip{animation.LogicalIndex}";
        GltfTracks tracks = [];
        foreach (var channel in animation.Channels)
        {
            if (channel.TargetNode is { } node && GltfTrack.Of(channel) is { } track)
                tracks[(node.LogicalIndex, channel.TargetNodePath)] = track;
            else
                file.Log.Warn(
                    "unsupported",
                    $"clip '{name}' animates {channel.TargetPointerPath}, which stays still; key it in a settings file");
        }

        // Posing it once shows any fault now, while the file is being read.
        At(tracks, 0);
        return new(tracks.Values.Select(track => track.End).Append(0).Max(), time => At(tracks, (float)time)) { Name = name };
    }

    private Scene At(GltfTracks tracks, float time)
    {
        var places = new Matrix4x4[nodes.Count];
        foreach (var node in nodes)
            places[node.Index] = node.TransformAt(tracks, time) * (node.Parent is { } up ? places[up.Index] : Matrix4x4.Identity);
        return new([.. nodes.SelectMany(node => node.PartsAt(tracks, time, places))])
        {
            Cameras = [.. cameras.Select(held => Place(held.Camera, places[held.Node]))],
            Lights = [.. lights.Select(held => Place(held.Light, places[held.Node]))],
        };
    }
}
