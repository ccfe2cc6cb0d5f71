using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Resolves the stroke properties.</summary>
internal static class Strokes
{
    /// <summary>The stroke alone along <paramref name="path"/>, if there is one.</summary>
    public static Node? Draw(Scope scope, PathData path, Rect box)
    {
        var width = Width(scope);
        if (width <= 0 || Paints.Stroke(scope, box) is not { } paint)
            return null;
        if (scope.Style.Get(Properties.VectorEffect) == "none" || !scope.ToStage.IsInvertible)
            return Along(path, paint, width, scope);

        // A non-scaling stroke is drawn in the stage's space.
        scope.Converter.Reuse.NoteDependenceOnPlace();
        var toStage = scope.ToStage;
        return new Group(Along(path.Transformed(toStage), paint.Transformed(toStage), width, scope)) { Transform = toStage.Inverse };
    }

    public static double Width(Scope scope) => scope.Resolve(scope.Style.Get(Properties.StrokeWidth), Axis.Diagonal);

    private static Shape Along(PathData path, Paint paint, double width, Scope scope)
    {
        var style = scope.Style;
        var stroke = new Stroke(paint, width)
        {
            Cap = style.Get(Properties.StrokeLineCap) switch { "round" => LineCap.Round, "square" => LineCap.Square, _ => LineCap.Butt },
            Join = style.Get(Properties.StrokeLineJoin) switch { "round" => LineJoin.Round, "bevel" => LineJoin.Bevel, _ => LineJoin.Miter },
            MiterLimit = style.Get(Properties.StrokeMiterLimit),
            Shape = InkEffects.StrokeShapeOf(scope),
        };
        return new(path) { Stroke = style.Get(Properties.StrokeDashArray) is { Count: > 0 } dashes ? Dashed(stroke, dashes, path, scope) : stroke };
    }

    private static Stroke Dashed(Stroke stroke, ValueList<Length> pattern, PathData path, Scope scope)
    {
        var length = Outlines.LengthOf(path);
        var scale = Scanner.Number(scope.Element["pathLength"]) is > 0 and var claimed ? length / claimed : 1;
        ValueList<double> dashes = [.. pattern.Select(dash => scope.Resolve(dash, Axis.Diagonal) * scale)];
        if (dashes.Sum() is not (> 0 and var period))
            return stroke;
        scope.Converter.Budget.Spend(new(Dashes: Math.Max(1, length / period) * dashes.Count / 2), scope.Element);
        return stroke with { Dashes = dashes, DashOffset = scope.Resolve(scope.Style.Get(Properties.StrokeDashOffset), Axis.Diagonal) * scale };
    }
}
