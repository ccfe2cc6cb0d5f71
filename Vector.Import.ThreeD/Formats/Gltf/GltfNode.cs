using System.Numerics;
using SharpGLTF.Schema2;
using SharpGLTF.Transforms;
using Vector.Core;
using Node = SharpGLTF.Schema2.Node;

namespace Vector.Import.ThreeD;

/// <summary>The tracks of one clip, by the index of the node that they move and the property.</summary>
internal sealed class GltfTracks : Dictionary<(int Node, PropertyPath Property), GltfTrack>;

/// <summary>A node of a glTF file, with what it carries in its own space.</summary>
internal sealed class GltfNode
{
    private readonly AffineTransform rest;
    private readonly ValueList<float> restWeights;
    private readonly Part[] parts;
    private readonly Matrix4x4[] instances;
    private readonly (int Node, Matrix4x4 InverseBind)[] joints;

    public GltfNode(Node node, GltfNode? parent, bool isShown, GltfMeshes meshes)
    {
        (Index, Parent, rest) = (node.LogicalIndex, parent, node.LocalTransform);
        restWeights = [.. node.MorphWeights ?? []];
        parts = isShown && node.Mesh is { } mesh ? meshes.PartsOf(mesh) : [];
        instances = node.GetGpuInstancing() is { } copies
            ? [.. Enumerable.Range(0, copies.Count).Select(copies.GetLocalMatrix)]
            : [Matrix4x4.Identity];
        joints = node.Skin is { } skin ? [.. Enumerable.Range(0, skin.JointsCount).Select(index => JointOf(skin, index))] : [];
    }

    public int Index { get; }

    public GltfNode? Parent { get; }

    public long TriangleCount => parts.Sum(part => Math.Max(1L, part.Mesh.TriangleCount)) * instances.Length;

    /// <summary>Maps its space to its parent's.</summary>
    public Matrix4x4 TransformAt(GltfTracks tracks, float time)
    {
        var (size, turn, place) = (At(PropertyPath.scale), At(PropertyPath.rotation), At(PropertyPath.translation));
        if (rest.IsMatrix && (size ?? turn ?? place) is null)
            return rest.Matrix;
        var parts = rest.IsMatrix ? rest.GetDecomposed() : rest;
        return Matrix4x4.CreateScale(size is null ? parts.Scale : new(size))
            * Matrix4x4.CreateFromQuaternion(Quaternion.Normalize(turn is null ? parts.Rotation : GltfTrack.ToRotation(turn)))
            * Matrix4x4.CreateTranslation(place is null ? parts.Translation : new(place));

        float[]? At(PropertyPath property) => tracks.GetValueOrDefault((Index, property))?.At(time);
    }

    /// <summary>
    /// Its parts in the scene, given where every node is. A skinned part goes where its joints take it, wherever its node is.
    /// </summary>
    public IEnumerable<Part> PartsAt(GltfTracks tracks, float time, Matrix4x4[] places)
    {
        if (parts.Length == 0)
            return [];
        ValueList<float> weights = tracks.GetValueOrDefault((Index, PropertyPath.weights)) is { } track
            ? [.. track.At(time)]
            : restWeights;
        ValueList<Matrix4x4> skeleton = [.. joints.Select(joint => joint.InverseBind * places[joint.Node])];
        return instances.SelectMany(instance => parts.Select(part => part.Pose?.Rig switch
        {
            { Influences.Length: > 0 } rig when skeleton.Count > 0 => part with { Pose = new(rig, weights, skeleton) },
            { } rig => part with { Pose = new(rig, weights, []), Transform = instance * places[Index] },
            null => part with { Transform = instance * places[Index] },
        }));
    }

    private static (int, Matrix4x4) JointOf(Skin skin, int index) =>
        (skin.GetJoint(index).Joint.LogicalIndex, skin.GetJoint(index).InverseBindMatrix);
}
