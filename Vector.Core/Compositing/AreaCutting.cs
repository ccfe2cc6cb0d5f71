namespace Vector.Core;

/// <summary>Cuts one area by another, keeping its own curves where nothing is cut off.</summary>
internal static class AreaCutting
{
    /// <summary>Of the area's size: a twentieth of a pixel for one that fills a small stage.</summary>
    private const double RelativeTolerance = 1e-4;

    public static Area Within(this Area area, IReadOnlyList<Area> windows) =>
        windows.Any(window => window.IsRectangleAround(area))
            ? area
            : Cut(area, windows, (whole, others) => whole.Intersect(others));

    public static Area Without(this Area area, IReadOnlyList<Area> holes) =>
        Cut(area, holes, (whole, others) => whole.Subtract(others));

    /// <summary>A quick test that one area holds all of another.</summary>
    public static bool IsRectangleAround(this Area area, Area other) =>
        area.Path.IsRectangle && area.Path.Bounds.Contains(other.Path.Bounds);

    private static Area Cut(Area area, IReadOnlyList<Area> cutters, Func<Polygons, Polygons, Polygons> cut)
    {
        if (area.Path.Bounds.IsEmpty)
            return area;
        var whole = Polygons.Of(area, area.Path.Bounds.LongerSide * RelativeTolerance);
        var near = cutters.Where(cutter => cutter.Path.Bounds.Overlaps(area.Path.Bounds));
        var rest = cut(whole, Polygons.Union(near.Select(cutter => Polygons.Of(cutter, whole.Tolerance)), whole.Tolerance));
        return rest.CoversSameAs(whole) ? area : new(rest.ToPath());
    }
}
