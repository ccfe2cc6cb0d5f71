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
        var onStage = Along(path.Transformed(toStage), paint.Transformed(toStage), width, scope);
        return new Group(onStage) { Transform = toStage.Inverse };
    }

    public static double Width(Scope scope) => scope.Resolve(scope.Style.Get(Properties.StrokeWidth), Axis.Diagonal);

    private static Shape Along(PathData path, Paint paint, double width, Scope scope)
    {
        var style = scope.Style;
        var stroke = new Stroke(paint, width)
        {
            Cap = style.Get(Properties.StrokeLineCap),
            Join = style.Get(Properties.StrokeLineJoin),
            MiterLimit = style.Get(Properties.StrokeMiterLimit),
            Shape = InkEffects.StrokeShapeOf(scope),
        };
        var dashes = style.Get(Properties.StrokeDashArray);
        return new(path) { Stroke = dashes.Count > 0 ? Dashed(stroke, dashes, path, scope) : stroke };
    }

    private static Stroke Dashed(Stroke stroke, ValueList<Length> pattern, PathData path, Scope scope)
    {
        var length = Outlines.LengthOf(path);
        var scale = Scanner.Number(scope.Element["pathLength"]) is > 0 and var claimed ? length / claimed : 1;
        ValueList<double> dashes = [.. pattern.Select(dash => scope.Resolve(dash, Axis.Diagonal) * scale)];
        if (dashes.Sum() is not (> 0 and var period))
            return stroke;
        scope.Converter.Budget.Spend(new(Dashes: Math.Max(1, length / period) * dashes.Count / 2), scope.Element);
        var offset = scope.Resolve(scope.Style.Get(Properties.StrokeDashOffset), Axis.Diagonal);
        return stroke with { Dashes = dashes, DashOffset = offset * scale };
    }
}
