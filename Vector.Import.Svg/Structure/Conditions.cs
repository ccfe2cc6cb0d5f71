using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Decides whether an element is drawn at all, and which child of a <c>switch</c> is.</summary>
internal static class Conditions
{
    /// <summary>Fixed rather than the machine's, so that a file converts alike everywhere.</summary>
    private const string Language = "en";

    public static bool IsDisplayed(Scope scope) => scope.Style.Get(Properties.Display) != "none" && Hold(scope.Element);

    public static Artwork ConvertSwitch(Scope scope)
    {
        var choices = scope.Element.Children.Where(child => IsGraphic(child) && Hold(child)).Take(2).ToList();

        // Diagram editors follow their HTML labels with plain SVG for programs like this one.
        var chosen = choices is [{ Name: "foreignObject" }, var fallback] ? fallback : choices.FirstOrDefault();
        return chosen is null ? Artwork.None : scope.Converter.Convert(scope.Enter(chosen)).Placed(Transform.Identity);
    }

    /// <summary>Browsers no longer test <c>requiredFeatures</c>, and no extension is supported.</summary>
    private static bool Hold(SvgElement element) =>
        element["requiredExtensions"] is null
        && (element["systemLanguage"] is not { } languages || languages.Split(',').Any(IsOurLanguage));

    private static bool IsOurLanguage(string tag) => tag.Split('-')[0].AsSpan().Trim().Is(Language);

    public static bool IsGraphic(SvgElement element) => element.Name
        is "a" or "circle" or "ellipse" or "flowRoot" or "foreignObject" or "g" or "image" or "line" or "path"
        or "polygon" or "polyline" or "rect" or "svg" or "switch" or "text" or "use";
}
