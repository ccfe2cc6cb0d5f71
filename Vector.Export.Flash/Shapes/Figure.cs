namespace Vector.Export.Flash;

/// <summary>A path with styles that a shape can hold, waiting to be encoded together with its neighbours.</summary>
/// <param name="Area">The path, in its own space.</param>
/// <param name="Transform">Maps it to the display list's pixels, which its styles are in already.</param>
/// <param name="Bounds">All that it paints. A figure without a line is cut to these bounds.</param>
internal sealed record Figure(Area Area, Transform Transform, Rect Bounds) : DisplayItem(Bounds)
{
    public FlashFill? Fill { get; init; }

    public FlashLine? Line { get; init; }

    /// <summary>Whether it takes the finest precision whatever its size, as pieces that must meet without a seam do.</summary>
    public bool IsExact { get; init; }

    /// <summary>Whether the mouse may be tested against it.</summary>
    public bool IsInButton { get; init; }

    /// <summary>
    /// Stands for the frames in which it is shown. Figures that come and go at different times never share a shape.
    /// </summary>
    public int Lifetime { get; init; }

    /// <summary>The figure with its colours changed; null if only a placement can do that.</summary>
    public Figure? Tinted(ColorTransform tint) =>
        Line is null && Fill?.Tinted(tint) is { } fill ? this with { Fill = fill } : null;

    /// <summary>
    /// This fill and the stroke that follows it as one figure, so that their edges are written once; null if they differ.
    /// </summary>
    public Figure? TryStrokeWith(Figure stroke) =>
        Line is null && stroke.Fill is null && ReferenceEquals(Area.Path, stroke.Area.Path) && Transform == stroke.Transform
        && Bounds == Area.Path.BoundsUnder(Transform)
            ? this with { Line = stroke.Line, Bounds = stroke.Bounds, IsOneCoat = false }
            : null;
}
