namespace Vector.Import.Svg;

/// <summary>Passes over the elements that give no ink, with a warning where a viewer might have shown something.</summary>
internal static class UndrawnElements
{
    public static Artwork Pass(Scope scope)
    {
        if (AdviceOn(scope.Element) is { } advice)
            scope.Warn("unsupported", $"is left out, because {advice}");
        return Artwork.None;
    }

    private static string? AdviceOn(SvgElement element) => element.Name switch
    {
        "defs" or "symbol" or "marker" or "clipPath" or "mask" or "filter" or "pattern" or "linearGradient" or "radialGradient"
            or "meshgradient" or "meshGradient" or "hatch" or "solidColor" or "solidcolor" or "stop" or "font" or "font-face"
            or "color-profile" or "cursor" or "view" or "style" or "title" or "desc" or "metadata"
            or "animate" or "animateColor" or "animateMotion" or "animateTransform" or "set" or "discard" => null,
        "script" when element.Href is null && string.IsNullOrWhiteSpace(element.Text) => null,
        "script" => "Vector runs no scripts; save the drawing after the script has run",
        "foreignObject" => "Vector cannot draw HTML; export the drawing with plain SVG text and shapes",
        _ => "Vector draws no such element here; check its spelling and place, or replace it with shapes",
    };
}
