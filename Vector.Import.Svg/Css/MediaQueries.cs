using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Answers media queries as a light-coloured screen of the drawing's own size would.</summary>
internal static class MediaQueries
{
    public static bool Match(ReadOnlySpan<char> queries, SvgElement root) =>
        queries.IsWhiteSpace() || CssText.Split(queries.ToLowerCase(), ",").Exists(query => MatchOne(query, root));

    private static bool MatchOne(string query, SvgElement root)
    {
        var terms = CssText.Split(query);
        var screen = Stage.DeclaredSize(root, Style.Initial().Of(root)) ?? Stage.DefaultSize;
        var holds = terms.TrueForAll(term => term is "not" or "only" or "and" or "all" or "screen" || HasFeature(term, screen));
        return holds != terms is ["not", ..];
    }

    private static bool HasFeature(string term, Rect screen)
    {
        if (term.Trim('(', ')').Split(':', StringSplitOptions.TrimEntries) is not [var name, var value])
            return term is "(color)" or "(hover)";
        var pixels = Length.Parse(value)?.InFontOf(Style.Initial()).Value;
        return name switch
        {
            "min-width" => screen.Width >= pixels,
            "max-width" => screen.Width <= pixels,
            "min-height" => screen.Height >= pixels,
            "max-height" => screen.Height <= pixels,
            "orientation" => value == (screen.Width > screen.Height ? "landscape" : "portrait"),
            "prefers-color-scheme" => value == "light",
            _ => value == "no-preference",
        };
    }
}
