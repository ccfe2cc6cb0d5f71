using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Resolves fills and strokes for an object with a given bounding box. Null means that nothing is painted.</summary>
internal static class Paints
{
    public static Paint? Fill(Scope scope, Rect box) =>
        scope.IsInClip ? Color.Black : Faded(Resolve(Properties.Fill, scope, box), scope.Style.Get(Properties.FillOpacity));

    public static Paint? Stroke(Scope scope, Rect box) =>
        scope.IsInClip ? null : Faded(Resolve(Properties.Stroke, scope, box), scope.Style.Get(Properties.StrokeOpacity));

    /// <summary>The paint that a property gives, before its opacity.</summary>
    public static Paint? Resolve(Property<SvgPaint> property, Scope scope, Rect box)
    {
        if (InkPaints.Replacing(property, scope, box) is { } ink)
            return ink;
        var paint = scope.Style.Get(property);
        if (paint.FromContext is { } borrowed)
        {
            scope.Converter.Reuse.NoteDependenceOnPlace();
            return scope.Context?.Lend(borrowed, scope);
        }
        Paint? color = paint.Color is { } written ? new FlatPaint(written.In(scope.Style)) : null;
        return paint.Reference is { } address ? FromServer(address, scope, box, fallback: color) : color;
    }

    private static Paint? FromServer(string address, Scope scope, Rect box, Paint? fallback)
    {
        var server = scope.Find(address);
        switch (server?.Element.Name)
        {
            case "linearGradient" or "radialGradient":
                return Gradients.Convert(server, box, fallback);
            case "pattern":
                return Patterns.Convert(server, box, fallback);
            case "solidColor" or "solidcolor":
                return SolidColor(server);
            case "meshgradient" or "meshGradient" or "hatch":
                server.Warn(
                    "unsupported", "paints nothing, because Vector does not support it; use gradients, a pattern or an image");
                return fallback;
            default:
                if (fallback is null)
                    scope.WarnOfBrokenReference(address, "gradient or pattern");
                return fallback;
        }
    }

    private static FlatPaint SolidColor(Scope server) => new(
        (SvgColor.Parse(server.Element["solid-color"])?.In(server.Style) ?? Color.Black)
        .Faded(PropertyValues.Share(server.Element["solid-opacity"]) ?? 1));

    private static Paint? Faded(Paint? paint, double opacity) => opacity < 1 ? paint?.Faded(opacity) : paint;
}
