namespace Vector.Core;

/// <summary>A path with a fill, a stroke on top of it, or both.</summary>
public sealed record Shape(PathData Path) : Node
{
    internal Shape(Area area, Paint fill)
        : this(area.Path) => (FillRule, Fill) = (area.Rule, fill);

    /// <summary>What colours the inside, if anything.</summary>
    public Paint? Fill { get; init; }

    /// <summary>Non-zero by default.</summary>
    public FillRule FillRule { get; init; }

    /// <summary>The line along the path, if any.</summary>
    public Stroke? Stroke { get; init; }

    internal Area Area => new(Path, FillRule);

    internal override Rect BoundsUnder(Transform transform) =>
        Path.BoundsUnder(transform).Inflated(Stroke is null ? 0 : Stroke.Reach * transform.MaxScale);
}
