using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Converts the elements that fit their content into a rectangle: nested <c>svg</c> and <c>symbol</c>.</summary>
internal static class Viewports
{
    /// <summary>
    /// A <paramref name="width"/> or <paramref name="height"/> from a <c>use</c> element overrides the element's own.
    /// </summary>
    public static Artwork Convert(Scope scope, double? width = null, double? height = null)
    {
        var corner = scope.Position();
        var viewport = Rect.FromSize(
            corner.X,
            corner.Y,
            width ?? scope.Measure("width", Axis.X) ?? scope.Viewport.Width,
            height ?? scope.Measure("height", Axis.Y) ?? scope.Viewport.Height);
        var (viewBox, fit) = Fit(scope.Element, viewport);
        if (viewport.IsEmpty || viewBox.IsEmpty)
            return Artwork.None;
        var content = scope.Converter.ConvertChildren(scope.Within(fit) with { Viewport = viewBox });
        return content.Placed(fit, ClipsOverflow(scope.Style) ? viewport : null);
    }

    /// <summary>The element's view box, which by default has the viewport's size, and the transform that fits it in.</summary>
    public static (Rect ViewBox, Transform Fit) Fit(SvgElement element, Rect viewport)
    {
        var viewBox = AspectRatio.ParseViewBox(element["viewBox"]) ?? new(0, 0, viewport.Width, viewport.Height);
        return (viewBox, AspectRatio.Parse(element["preserveAspectRatio"]).Fit(viewBox, viewport));
    }

    /// <summary>Elements that make a viewport clip to it, unless they say otherwise.</summary>
    public static bool ClipsOverflow(Style style) =>
        !style.Declares(Properties.Overflow) || style.Get(Properties.Overflow) is not ("visible" or "auto");
}
