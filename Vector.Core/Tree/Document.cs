namespace Vector.Core;

/// <summary>A drawing or an animation: what importers make and exporters take. Pixels are its unit, and y points down.</summary>
/// <param name="Width">The stage's width.</param>
/// <param name="Height">The stage's height.</param>
/// <param name="Frames">At least one. The list may make each when asked, so that not all need be in memory.</param>
public sealed record Document(double Width, double Height, IReadOnlyList<Frame> Frames)
{
    /// <summary>A still drawing.</summary>
    public Document(double width, double height, params ValueList<Node> layers)
        : this(width, height, new[] { new Frame(layers) })
    {
    }

    /// <summary>The stage's colour; white by default. SWF ignores its alpha.</summary>
    public Color Background { get; init; } = Color.White;

    /// <summary>Frames a second; 24 by default.</summary>
    public double FrameRate { get; init; } = 24;

    /// <summary>Whether an animation starts again at its end, as it does by default.</summary>
    public bool Loops { get; init; } = true;

    /// <summary>The frame, counted from 0, that a looping animation goes back to; by default the first.</summary>
    public int LoopStart { get; init; }

    /// <summary>The stage's top left corner; by default (0, 0).</summary>
    public Point Origin { get; init; }

    /// <summary>The file that diagnostics name.</summary>
    public string SourceName { get; init; } = "document";

    /// <summary>The part of the plane that is seen.</summary>
    internal Rect Stage => Rect.FromSize(Origin.X, Origin.Y, Width, Height);

    /// <summary>
    /// The document enlarged or reduced to fit the given sides; a null side sets no limit. The other side is rounded up to a
    /// whole pixel, as a player would show a sliver of background beside a stage that ends between two.
    /// </summary>
    public Document ScaledToFit(double? width, double? height)
    {
        if (width is null && height is null)
            return this;
        var scale = Math.Min(width / Width ?? double.PositiveInfinity, height / Height ?? double.PositiveInfinity);
        var (newWidth, newHeight) = (WholePixels(Width * scale), WholePixels(Height * scale));
        var stretch = Transform.Scale(newWidth / Width, newHeight / Height);
        var resized = this with { Width = newWidth, Height = newHeight, Origin = stretch.Apply(Origin) };
        return resized.Select(frame => frame with { Layers = [new Group(frame.Layers) { Transform = stretch }] });
    }

    /// <summary>
    /// The document with a <see cref="Button"/> in place of each set of nodes that are named as its states: MouseOff, MouseOver,
    /// MouseDown and Selected, or Up, Over, Down and Hit. The SVG importer does this itself.
    /// </summary>
    /// <param name="warn">Hears, as each frame is made, of objects that belong to no button.</param>
    public Document WithButtons(Action<Diagnostic>? warn = null) => Select(frame => DeepStack.Run(SourceName, () =>
    {
        var log = new DiagnosticLog(SourceName);
        var layers = new ButtonFinder(Stage, log).Convert(frame.Layers);
        foreach (var warning in log.Entries)
            warn?.Invoke(warning);
        return frame with { Layers = layers };
    }));

    /// <summary>The pixels that a side reaches into, by more than a rounding error.</summary>
    internal static double WholePixels(double side) => Math.Max(1, Math.Ceiling(side - 0.01));

    /// <summary>The document with only the frame of this number, counted from 1.</summary>
    internal Document Still(int frame) => this with { Frames = [Frames[frame - 1]], LoopStart = 0 };

    /// <summary>The document with each frame changed when it is asked for.</summary>
    internal Document Select(Func<Frame, Frame> change) =>
        this with { Frames = new LazyFrames(Frames.Count, index => change(Frames[index]), Frames.Select(change)) };

    /// <summary>All that is seen of <paramref name="frame"/>, the stage's colour included.</summary>
    internal Group OnBackground(Frame frame) =>
        new([new Shape(PathData.Rectangle(Stage)) { Fill = Background }, .. frame.Layers]);

    /// <exception cref="VectorException">There is nothing that an exporter could write.</exception>
    internal void RequireStageAndFrames()
    {
        if (Stage.IsEmpty || !double.IsFinite(Stage.LongerSide))
            throw new VectorException(SourceName, "empty-stage", "the width and height must be above zero");
        if (Frames.Count == 0)
            throw new VectorException(SourceName, "no-frames", "the document has no frames");
    }
}
