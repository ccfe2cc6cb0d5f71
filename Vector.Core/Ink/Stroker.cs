using SkiaSharp;

namespace Vector.Core;

/// <summary>Finds the area that a stroke covers.</summary>
internal static class Stroker
{
    /// <summary>
    /// Skia strays a quarter of a pixel at this resolution's inverse, which is then well under any tolerance of ours.
    /// </summary>
    private const double Oversampling = 16;

    /// <summary>The stroke's outline. <paramref name="scale"/> is the most pixels that a unit of the path will cover.</summary>
    public static Area Outline(this Stroke stroke, PathData path, double scale)
    {
        if (stroke.Shape is { } shape)
            return ShapedOutline.Trace(stroke, shape, path, scale);
        using var pen = new SKPaint();
        stroke.ApplyTo(pen);
        return new(Trace(path, pen, scale));
    }

    /// <summary>The path cut into the stroke's dashes.</summary>
    public static PathData CutDashes(this Stroke stroke, PathData path, double scale)
    {
        // For a hairline, Skia applies the dashes and leaves the line unwidened.
        using var pen = new SKPaint();
        (stroke with { Width = 0 }).ApplyTo(pen);
        return Trace(path, pen, scale);
    }

    /// <summary>Gives <paramref name="pen"/> the stroke's geometry, though not its paint.</summary>
    public static void ApplyTo(this Stroke stroke, SKPaint pen)
    {
        pen.Style = SKPaintStyle.Stroke;
        pen.StrokeWidth = (float)stroke.Width;
        pen.StrokeMiter = (float)stroke.MiterLimit;
        pen.StrokeCap = stroke.Cap switch
        {
            LineCap.Round => SKStrokeCap.Round,
            LineCap.Square => SKStrokeCap.Square,
            _ => SKStrokeCap.Butt,
        };
        pen.StrokeJoin = stroke.Join switch
        {
            LineJoin.Round => SKStrokeJoin.Round,
            LineJoin.Bevel => SKStrokeJoin.Bevel,
            _ => SKStrokeJoin.Miter,
        };
        if (!stroke.IsDashed)
            return;
        var dashes = stroke.Dashes.Count % 2 == 0 ? stroke.Dashes : stroke.Dashes.Concat(stroke.Dashes);
        using var effect = SKPathEffect.CreateDash([.. dashes.Select(length => (float)length)], (float)stroke.DashOffset);
        pen.PathEffect = effect;
    }

    private static PathData Trace(PathData path, SKPaint pen, double scale)
    {
        using var source = path.ToSkia();
        using var builder = new SKPathBuilder();
        pen.GetFillPath(source, builder, (float)(scale * Oversampling));
        using var result = builder.Detach();
        return result.ToPathData();
    }
}
