using SkiaSharp;

namespace Vector.Core;

/// <summary>Our geometry and colours as Skia's, and back.</summary>
internal static class SkiaConversions
{
    public static SKPoint ToSkia(this Point point) => new((float)point.X, (float)point.Y);

    public static SKRect ToSkia(this Rect box) => new((float)box.Left, (float)box.Top, (float)box.Right, (float)box.Bottom);

    public static SKColor ToSkia(this Color color) => new(color.R, color.G, color.B, color.A);

    public static SKMatrix ToSkia(this Transform transform) => new(
        (float)transform.A, (float)transform.C, (float)transform.X,
        (float)transform.B, (float)transform.D, (float)transform.Y,
        0, 0, 1);

    public static SKBlendMode ToSkia(this BlendMode mode) =>
        mode == BlendMode.Normal ? SKBlendMode.SrcOver : Enum.Parse<SKBlendMode>(mode.ToString());

    public static SKPath ToSkia(this PathData path) => new Area(path).ToSkia();

    public static SKPath ToSkia(this Area area)
    {
        using var builder = new SKPathBuilder();
        builder.FillType = area.Rule == FillRule.EvenOdd ? SKPathFillType.EvenOdd : SKPathFillType.Winding;
        var points = area.Path.Points;
        var next = 0;
        foreach (var verb in area.Path.Verbs)
        {
            switch (verb)
            {
                case PathVerb.Move:
                    builder.MoveTo(points[next++].ToSkia());
                    break;
                case PathVerb.Line:
                    builder.LineTo(points[next++].ToSkia());
                    break;
                case PathVerb.Quadratic:
                    builder.QuadTo(points[next++].ToSkia(), points[next++].ToSkia());
                    break;
                case PathVerb.Cubic:
                    builder.CubicTo(points[next++].ToSkia(), points[next++].ToSkia(), points[next++].ToSkia());
                    break;
                default:
                    builder.Close();
                    break;
            }
        }
        return builder.Detach();
    }

    public static Point ToPoint(this SKPoint point) => new(point.X, point.Y);

    public static PathData ToPathData(this SKPath path)
    {
        var builder = new PathBuilder();
        using var steps = path.CreateRawIterator();
        Span<SKPoint> points = stackalloc SKPoint[4];
        for (var verb = steps.Next(points); verb != SKPathVerb.Done; verb = steps.Next(points))
        {
            _ = verb switch
            {
                SKPathVerb.Move => builder.MoveTo(points[0].ToPoint()),
                SKPathVerb.Line => builder.LineTo(points[1].ToPoint()),
                SKPathVerb.Quad => builder.QuadraticTo(points[1].ToPoint(), points[2].ToPoint()),
                SKPathVerb.Conic => ConicTo(builder, points[1].ToPoint(), points[2].ToPoint(), steps.ConicWeight()),
                SKPathVerb.Cubic => builder.CubicTo(points[1].ToPoint(), points[2].ToPoint(), points[3].ToPoint()),
                _ => builder.Close(),
            };
        }
        return builder.Build();
    }

    /// <summary>
    /// Skia's conics are arcs of at most a quarter turn, which the cubic with the same midpoint follows closely.
    /// </summary>
    private static PathBuilder ConicTo(PathBuilder builder, Point control, Point end, double weight)
    {
        var reach = 4 * weight / (3 * (1 + weight));
        return builder.CubicTo(Point.Lerp(builder.Pen, control, reach), Point.Lerp(end, control, reach), end);
    }
}
