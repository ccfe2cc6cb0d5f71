using System.Globalization;

namespace Vector.Import.Svg;

/// <summary>The attribute selectors and pseudo-classes. Each method gives null for what it cannot read.</summary>
internal static class ElementTests
{
    public static bool HasWord(ReadOnlySpan<char> words, string word)
    {
        foreach (var range in words.SplitAny(" \t\r\n"))
        {
            if (words[range].SequenceEqual(word))
                return true;
        }
        return false;
    }

    /// <summary>The test written between square brackets.</summary>
    public static ElementTest? Attribute(ReadOnlySpan<char> text)
    {
        var hasValue = text.Contains('=');
        var left = CssText.TakeUntil(ref text, "=");
        var relation = !hasValue ? '?' : left is [.., '~' or '|' or '^' or '$' or '*'] ? left[^1] : '=';
        left = relation is '?' or '=' ? left : left[..^1];
        var name = CssText.Unescape(left[(left.IndexOf('|') + 1)..].Trim());
        if (name.Length == 0)
            return null;

        var parts = CssText.Split(text);
        var ignoresCase = parts is [_, "i" or "I"];
        var expected = Fold(parts is [var first, ..] ? CssText.Unquote(first) : "");
        return (element, matcher) => matcher.Attribute(element, name) is { } value && Holds(Fold(value), relation, expected);

        string Fold(string value) => ignoresCase ? value.ToUpperInvariant() : value;
    }

    /// <summary>Nothing is hovered, focused or visited, so all but the structural pseudo-classes match nothing.</summary>
    public static ElementTest? PseudoClass(string name) => name switch
    {
        "root" or "scope" => (element, _) => element.Parent is null,
        "empty" => (element, _) => element.Children.Count == 0 && element.Text is null,
        "link" or "any-link" => (element, _) => element is { Name: "a", Href: not null },
        "first-child" or "first-of-type" => PseudoFunction($"nth{name["first".Length..]}", "1"),
        "last-child" or "last-of-type" => PseudoFunction($"nth-{name}", "1"),
        "only-child" or "only-of-type" => (element, matcher) =>
            matcher.Position(element, false, name == "only-of-type") == 1
            && matcher.Position(element, true, name == "only-of-type") == 1,
        _ => (_, _) => false,
    };

    public static ElementTest? PseudoFunction(string name, ReadOnlySpan<char> argument)
    {
        if (name == "lang")
        {
            var language = CssText.Unquote(argument);
            return (element, _) => Holds(LanguageOf(element), '|', language);
        }
        var isPositional = name is "nth-child" or "nth-last-child" or "nth-of-type" or "nth-last-of-type";
        if (!isPositional || Series(argument) is not var (step, first))
            return null;
        var fromEnd = name.Contains("last", StringComparison.Ordinal);
        var ofType = name.EndsWith("type", StringComparison.Ordinal);
        return (element, matcher) => (long)matcher.Position(element, fromEnd, ofType) - first is var distance
            && (step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0);
    }

    private static bool Holds(string actual, char relation, string expected) => relation switch
    {
        '?' => true,
        '=' => actual == expected,
        '|' => actual == expected || actual.StartsWith($"{expected}-", StringComparison.Ordinal),
        _ when expected.Length == 0 => false,
        '~' => HasWord(actual, expected),
        '^' => actual.StartsWith(expected, StringComparison.Ordinal),
        '$' => actual.EndsWith(expected, StringComparison.Ordinal),
        _ => actual.Contains(expected, StringComparison.Ordinal),
    };

    private static string LanguageOf(SvgElement? element) =>
        element is null ? "" : element["lang", XmlNamespaces.Xml] ?? element["lang"] ?? LanguageOf(element.Parent);

    /// <summary>Reads a series such as <c>3n + 1</c>.</summary>
    private static (int Step, int First)? Series(ReadOnlySpan<char> text) =>
        text.ToLowerCase().ToString().Replace(" ", "", StringComparison.Ordinal).Split('n') switch
        {
            ["odd"] => (2, 1),
            ["eve", ""] => (2, 0),
            [var only] when Integer(only) is { } first => (0, first),
            [var left, var right] when Integer(left is "" or "+" or "-" ? $"{left}1" : left) is { } step
                && Integer(right is "" ? "0" : right) is { } first => (step, first),
            _ => null,
        };

    private static int? Integer(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : null;
}
