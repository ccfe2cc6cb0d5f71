namespace Vector.Core;

/// <summary>The union of some areas, outside which a group is not drawn. Nest groups to intersect clips.</summary>
public sealed record Clip(params ValueList<Area> Areas)
{
    /// <summary>Clips to the inside of one path.</summary>
    public Clip(PathData path)
        : this(new Area(path))
    {
    }

    internal Rect BoundsUnder(Transform transform) =>
        Areas.Aggregate(Rect.Nothing, (bounds, area) => bounds.Union(area.Path.BoundsUnder(transform)));
}
