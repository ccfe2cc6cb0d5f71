using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// Makes a document of an SVG file: one frame of a still drawing, or an animation's frames as they are asked for.
/// </summary>
internal sealed class Sampler
{
    private readonly Lock gate = new();
    private readonly ImportSession session;
    private readonly SvgDocument svg;
    private readonly bool hasButtons;
    private (List<(SvgElement, SvgAttribute)> Changes, Frame Frame)? latest;

    public Sampler(SvgDocument parsed, ImportSession session)
    {
        var revealed = session.Options.FindsButtons ? ButtonLayers.Revealed(parsed, new(session)) : null;
        (this.session, svg, hasButtons) = (session, revealed ?? parsed, revealed is not null);
    }

    /// <exception cref="VectorException">The drawing is past a limit.</exception>
    public Document ToDocument()
    {
        WarnOfKeyframes();
        var size = Stage.SizeOf(svg, new(session));
        var document = size.IsEmpty ? Blank()
            : svg.Elements.Any(Animations.IsAnimation) ? Animated(size)
            : new(size.Width, size.Height, Layers(svg, size));
        return document with
        {
            SourceName = session.Log.File,
            FrameRate = session.Options.FrameRate,
            Loops = session.Options.Loops,
        };
    }

    /// <summary>A file that another refers to has no frames of its own.</summary>
    public static SvgDocument AsStill(SvgDocument svg, SvgElement referrer, ImportSession session)
    {
        if (svg.Elements.Any(Animations.IsAnimation))
            session.Warn(referrer, "nested-animation", "refers to a file whose animation is not played; paste it into this one");
        return svg;
    }

    private Document Blank()
    {
        session.Warn(
            svg.Root, "empty-stage", "has no room to draw in, so the result is blank; give it a width and height above zero");
        return new(Stage.DefaultSize.Width, Stage.DefaultSize.Height);
    }

    private Document Animated(Rect size)
    {
        session.Paths = new();
        var animator = new Animator(svg, size, FramePlan.Horizon(session.Options), session);
        var plan = FramePlan.For(animator, session);

        // The first frame is made at once, so that a bad drawing fails the import as a still one does.
        FrameAt(0);
        return new(size.Width, size.Height, new LazyFrames(plan.Count, FrameAt)) { LoopStart = plan.LoopStart };

        Frame FrameAt(int index) =>
            DeepStack.Run(session.Log.File, () => Sample(animator, FramePlan.TimeOf(index, session.Options), size));
    }

    private Frame Sample(Animator animator, double time, Rect size)
    {
        lock (gate)
        {
            var changes = animator.ChangesAt(time);
            if (latest?.Changes.SequenceEqual(changes) != true)
                latest = (changes, new(Layers(svg.With(changes.ToLookup(each => each.Element, each => each.Value)), size)));
            return latest.Value.Frame;
        }
    }

    private ValueList<Node> Layers(SvgDocument drawing, Rect size)
    {
        var layers = Stage.Layers(drawing, new(session), size);
        return hasButtons ? new ButtonFinder(size, session.Log).Convert(layers) : layers;
    }

    private void WarnOfKeyframes()
    {
        foreach (var rule in svg.AtRules.Where(rule => rule.Name.EndsWith("keyframes", StringComparison.Ordinal)))
            session.Warn(rule.Owner, "css-animation",
                $"has @keyframes {Excerpt.Of(rule.Prelude)}, which is not played; animate with SMIL instead");
    }
}
