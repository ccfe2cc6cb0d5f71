namespace Vector.Core;

/// <summary>The current attributes of a walk, with the settings of its export.</summary>
internal sealed record RenderContext(ExportOptions Options, DiagnosticLog Log, CancellationToken Cancellation)
{
    /// <summary>Maps the space of the node being drawn to the stage's pixels. Always invertible.</summary>
    public Transform Transform { get; init; } = Transform.Identity;

    /// <summary>The part of the stage outside which nothing drawn now can be seen.</summary>
    public Rect Visible { get; init; } = Rect.Everything;

    /// <summary>The innermost element that is known.</summary>
    public SourceLocation Source { get; init; }

    public bool AllowsBitmaps => Options.Fallback == Fallback.Bitmap;

    /// <summary>
    /// The attributes for drawing into a bitmap of the given size, to whose pixels <paramref name="toPixels"/> maps.
    /// </summary>
    public RenderContext InBitmap(Transform toPixels, double width, double height) =>
        this with { Options = new() { BitmapScale = 1 }, Transform = toPixels, Visible = new(0, 0, width, height) };

    /// <summary>
    /// The attributes for what <paramref name="filter"/> reads, which may lie outside what is seen of its result.
    /// </summary>
    public RenderContext Beneath(Filter filter) =>
        this with { Visible = Transform.Apply(filter.Needs(Transform.Inverse.Apply(Visible)).Source) };

    /// <summary>Warns about the element being drawn; <paramref name="message"/> follows its name.</summary>
    public void Warn(string code, string message) => Log.Warn(code, $"{Source.Element ?? "an object"} {message}", Source.Line);

    public void WarnOfBitmap(string reason) =>
        Warn("bitmap", $"became a bitmap, because {reason}; --fallback approximate keeps it vector, with another look");

    public void WarnOfApproximation(string reason, string substitute) =>
        Warn("approximated", $"is drawn with {substitute}, because {reason}");
}
