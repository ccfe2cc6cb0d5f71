using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Decides where the camera and the model are in each frame.</summary>
internal sealed class Director
{
    /// <summary>In degrees: narrow enough not to distort a model that fills the stage.</summary>
    private const double FlatteringFieldOfView = 30;

    /// <summary>
    /// A clip is framed on this many poses a second, whatever is rendered of it, so that all its frames line up.
    /// </summary>
    private const double PosesPerSecond = 24;

    /// <summary>The most vertices that are posed to frame a clip; a long, heavy one is looked at less often.</summary>
    private const double MostPosedVertices = 10_000_000;

    private readonly AnimatedScene clip;
    private readonly RenderOptions options;
    private readonly Tessellator tessellator;
    private readonly List<Solid> opening;
    private readonly Vector3 up;
    private readonly Camera camera;
    private readonly bool followsFile;

    public Director(
        AnimatedScene clip,
        Vector3 modelUp,
        RenderOptions options,
        Tessellator tessellator,
        DiagnosticLog log,
        CancellationToken cancellation)
    {
        (this.clip, this.options, this.tessellator) = (clip, options, tessellator);
        var scene = clip.SceneAt(0);
        opening = tessellator.Tessellate(scene.Parts);
        if (!Poses().Any(solid => solid.Mesh.PolygonCount > 0))
            throw log.Error("empty-model", "the model has no faces to draw");
        Extent = Extent.Of(opening.Count > 0 ? opening : Poses(), log);
        up = options.Up ?? (options.Eye is null ? modelUp : Vector3.UnitY);

        var named = NamedCamera(scene);
        if (options.Camera is not null && named is null)
        {
            var names = Names.Offer(scene.Cameras.Select(other => other.Name));
            log.Warn("unknown-camera", $"there is no camera '{options.Camera}', so a parallel front view is used; {names}");
            this.options = options with { View = View.Front, Eye = null, Target = null, FieldOfView = null };
        }
        (camera, followsFile) = (named ?? ChooseCamera(cancellation), named is not null);
    }

    /// <summary>The model at the start of its clip.</summary>
    public Extent Extent { get; }

    private Vector3 Pivot => options.Target ?? Extent.Center;

    /// <summary>The scene at a time, spun by an angle, with the camera to use as its only one.</summary>
    public Scene Arrange(double time, double angle)
    {
        var scene = clip.SceneAt(time);
        scene = scene with { Cameras = [followsFile ? NamedCamera(scene) ?? camera : camera] };
        if (angle == 0)
            return scene;
        var spin = Matrix4x4.CreateTranslation(-Pivot) * Matrix4x4.CreateFromAxisAngle(Vector3.Normalize(up), (float)angle)
            * Matrix4x4.CreateTranslation(Pivot);
        return scene with { Parts = [.. scene.Parts.Select(part => part with { Transform = part.Transform * spin })] };
    }

    private Camera? NamedCamera(Scene scene) => options.Camera is { } name
        ? Names.Find(scene.Cameras, name, other => other.Name) ?? Names.Find(scene.Cameras, name, other => other.Alias)
        : null;

    private Camera ChooseCamera(CancellationToken cancellation)
    {
        if (options.Eye is { } eye)
        {
            var placed = new Camera(eye, Pivot) { Up = up, OrthographicHeight = options.OrthographicHeight };
            return placed with { FieldOfView = options.FieldOfView ?? placed.FieldOfView };
        }

        var viewpoints = new Viewpoints(Extent, up);
        var aimed = (options.View is { } view ? viewpoints.Standard(view) : viewpoints.Best(opening, cancellation)) with
        {
            FieldOfView = options.FieldOfView ?? FlatteringFieldOfView,
            OrthographicHeight = options.OrthographicHeight ?? (options is { View: not null, FieldOfView: null } ? 0 : null),
        };
        var framing = new Framing(options.Width / options.Height, Extent, options.Turntable is null ? null : ((Point3)up).Unit);
        var framed = framing.Fit(aimed, Poses());
        return options.Target is { } target
            ? framed with { Eye = framed.Eye + target - Extent.Center, Target = framed.Target + target - Extent.Center }
            : framed;
    }

    /// <summary>Every place that the clip's parts go to.</summary>
    private IEnumerable<Solid> Poses()
    {
        const int FewestPoses = 12, MostPoses = 2000;
        var affordable = Math.Clamp(
            MostPosedVertices / (1 + opening.Sum(solid => (long)solid.Positions.Length)), FewestPoses, MostPoses);
        var steps = (int)Math.Min(Math.Ceiling(clip.Duration * PosesPerSecond), affordable);
        var unmoved = opening.ConvertAll(solid => solid.Part);
        var scenes = Enumerable.Range(1, Math.Max(steps, 0)).Select(step => clip.SceneAt(clip.Duration * step / steps));
        return opening.Concat(scenes.SelectMany(scene => tessellator.Tessellate(scene.Parts.Except(unmoved))));
    }
}
