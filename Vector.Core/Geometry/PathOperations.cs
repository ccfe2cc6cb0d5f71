using SkiaSharp;

namespace Vector.Core;

/// <summary>Boolean operations on areas. Skia fails on a few real paths, sometimes silently, so use them sparingly.</summary>
internal static class PathOperations
{
    /// <summary>Skia's operations have fixed tolerances, which suit paths of about this size.</summary>
    private const double WorkingSize = 1000;

    /// <summary>What lies in both; null if Skia gives up.</summary>
    public static Area? Intersect(this Area first, Area second) => Combine(first, second, SKPathOp.Intersect);

    /// <summary>What lies in either; null if Skia gives up.</summary>
    public static Area? Unite(this Area first, Area second) => Combine(first, second, SKPathOp.Union);

    /// <summary>What lies in the first alone; null if Skia gives up.</summary>
    public static Area? Subtract(this Area first, Area second) => Combine(first, second, SKPathOp.Difference);

    /// <summary>The same area with contours that cross nowhere; null if Skia gives up.</summary>
    public static Area? Simplify(this Area area) => Unite(area, new(PathData.Empty));

    private static Area? Combine(Area first, Area second, SKPathOp operation)
    {
        var bounds = first.Path.Bounds.Union(second.Path.Bounds);
        if (bounds.IsEmpty)
            return new(PathData.Empty);
        var toWorking = Transform.Translate(-bounds.Center).Then(Transform.Scale(WorkingSize / bounds.LongerSide));
        using var one = first.Transformed(toWorking).ToSkia();
        using var other = second.Transformed(toWorking).ToSkia();
        using var result = one.Op(other, operation);
        return result is null ? null : new(result.ToPathData().Transformed(toWorking.Inverse), FillRule.EvenOdd);
    }
}
