using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Converts paths and the basic shapes.</summary>
internal static class Shapes
{
    public static Artwork Convert(Scope scope)
    {
        var path = Outlines.Of(scope);
        return path.IsEmpty ? Artwork.None : new(scope.Style.IsVisible ? Paint(scope, path, path.Bounds) : null, path.Bounds);
    }

    /// <summary>
    /// A path filled, stroked and marked as the scope's style says. Paints are laid over <paramref name="box"/>.
    /// </summary>
    public static Node? Paint(Scope scope, PathData path, Rect box, FillRule? fixedRule = null)
    {
        var ruleName = scope.Style.Get(scope.IsInClip ? Properties.ClipRule : Properties.FillRule);
        var rule = ruleName == "evenodd" ? FillRule.EvenOdd : FillRule.NonZero;
        var paint = Paints.Fill(scope, box) ?? ButtonLayers.HotSpotFill(scope);
        var fill = paint is null ? null : new Shape(new Area(path, fixedRule ?? rule), paint);
        var stroke = Strokes.Draw(scope, path, box);
        var markers = Markers.Draw(scope, box);
        var order = scope.Style.Get(Properties.PaintOrder);
        if (markers is null && (fill is null || stroke is null))
            return fill ?? stroke;

        List<Node> layers = [];
        foreach (var part in order.AsSpan().Split(' '))
            Add(layers, order.AsSpan(part) switch { "fill" => fill, "stroke" => stroke, _ => markers });
        return layers is [var only] ? only : new Group([.. layers]);
    }

    /// <summary>A stroke that directly follows its fill joins it in one shape.</summary>
    private static void Add(List<Node> layers, Node? layer)
    {
        if (layers is [.., Shape { Stroke: null } fill] && layer is Shape { Fill: null } line)
            layers[^1] = fill with { Stroke = line.Stroke };
        else if (layer is not null)
            layers.Add(layer);
    }
}
