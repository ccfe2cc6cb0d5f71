using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// A clip as a document. What never changes is a backdrop, drawn once; each frame draws only what moves, over that.
/// </summary>
internal sealed class Film
{
    private readonly RenderOptions options;
    private readonly DiagnosticLog log;
    private readonly CancellationToken cancellation;
    private readonly Timeline timeline;
    private readonly Director director;
    private readonly FrameRenderer renderer;
    private readonly HashSet<Part> stillParts;
    private readonly Lazy<List<Node>> backdrop;

    public Film(AnimatedScene clip, Vector3 up, RenderOptions options, DiagnosticLog log, CancellationToken cancellation)
    {
        (this.options, this.log, this.cancellation) = (options, log, cancellation);
        var tessellator = new Tessellator(options, log, cancellation);
        timeline = new(clip.Duration, options, log);
        director = new(clip, up, options, tessellator, log, cancellation);
        renderer = new(options, Stage, director.Extent, tessellator, cancellation);
        stillParts = FindStillParts();
        backdrop = new(DrawBackdrop);
    }

    private Rect Stage => options.CentersOrigin
        ? Rect.FromSize(-options.Width / 2, -options.Height / 2, options.Width, options.Height)
        : Rect.FromSize(0, 0, options.Width, options.Height);

    private LazyFrames Frames => new(timeline.Count, FrameAt, Enumerable.Range(0, timeline.Count).SelectInParallel(FrameAt));

    public Document ToDocument() => new(options.Width, options.Height, Frames)
    {
        FrameRate = options.FrameRate,
        Origin = Stage.TopLeft,
        SourceName = log.File,
    };

    private Scene SceneAt(int index) => director.Arrange(timeline.TimeOf(index), timeline.AngleOf(index));

    private Frame FrameAt(int index)
    {
        cancellation.ThrowIfCancellationRequested();
        var frame = new Frame([.. backdrop.Value, .. renderer.Render(SceneAt(index), stillParts)]);
        if (frame.Layers.Count == 0 && timeline.Count == 1)
            log.Warn("nothing-seen", "the picture is empty; check where the camera looks, or try --cull none");
        return frame;
    }

    private List<Node> DrawBackdrop()
    {
        if (stillParts.Count == 0 || options.Visibility == Visibility.Sorted)
            return [];
        var scene = SceneAt(0);
        return renderer.Render(scene with { Parts = [.. scene.Parts.Where(stillParts.Contains)] }, []);
    }

    private HashSet<Part> FindStillParts()
    {
        if (timeline.Count == 1)
            return [];
        var first = SceneAt(0);
        HashSet<Part> still = [.. first.Parts];
        var hasMovingGlass = false;
        for (var index = 1; index < timeline.Count && still.Count > 0; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var scene = SceneAt(index);
            if (!scene.Cameras.Equals(first.Cameras) || !scene.Lights.Equals(first.Lights))
                return [];
            still.IntersectWith(scene.Parts);
            hasMovingGlass = hasMovingGlass || scene.Parts.Any(IsMovingGlass);
        }

        // What is drawn over the backdrop cannot be seen through the backdrop's glass unless it is opaque.
        if (hasMovingGlass || first.Parts.Any(IsMovingGlass))
            still.RemoveWhere(part => part.MayBeTranslucent);
        return still;

        bool IsMovingGlass(Part part) => !still.Contains(part) && part.MayBeTranslucent;
    }
}
