using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads <c>a</c> elements.</summary>
internal static class Links
{
    /// <summary>Where the element leads; null if it is no link, or one that is not safe.</summary>
    public static Link? Of(Scope scope)
    {
        if (scope.Element is not { Name: "a", Href: { } href } element || string.IsNullOrWhiteSpace(href) || scope.IsInClip)
            return null;

        // As in a browser, an address may be broken over lines.
        var address = string.Concat(href.Trim().Where(letter => !char.IsControl(letter)));
        var link = element["target"]?.Trim() switch
        {
            null or "" => new Link(address),
            "_replace" => new Link(address, "_self"),
            var target => new Link(address, target),
        };
        if (link.Objection() is not { } reason)
            return link;
        scope.Warn(
            "unsafe-link", $"keeps its art but loses its link to \"{Excerpt.Of(address)}\", because {reason}; change the link");
        return null;
    }
}
