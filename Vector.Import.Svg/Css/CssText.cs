using System.Globalization;
using System.Text;

namespace Vector.Import.Svg;

/// <summary>CSS's lexical rules: keywords in any case, comments, strings, brackets and escapes.</summary>
internal static class CssText
{
    private const int LongestEscape = 6;

    public static bool Is(this ReadOnlySpan<char> text, string keyword) =>
        text.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    public static bool Begins(this ReadOnlySpan<char> text, string start) =>
        text.StartsWith(start, StringComparison.OrdinalIgnoreCase);

    public static ReadOnlySpan<char> ToLowerCase(this ReadOnlySpan<char> text) =>
        text.ContainsAnyInRange('A', 'Z') ? text.ToString().ToLowerInvariant() : text;

    /// <summary>
    /// The index of the first of <paramref name="stops"/> outside strings and brackets; the length if there is none.
    /// </summary>
    public static int Find(ReadOnlySpan<char> text, ReadOnlySpan<char> stops)
    {
        var depth = 0;
        for (var at = 0; at < text.Length; at++)
        {
            var character = text[at];
            if (char.IsAsciiLetterOrDigit(character))
                continue;
            if (depth == 0 && stops.Contains(character))
                return at;
            if (character is '(' or '[' or '{')
                depth++;
            else if (character is ')' or ']' or '}')
                depth = Math.Max(0, depth - 1);
            else
                at = EndOfLiteral(text, at);
        }
        return text.Length;
    }

    /// <summary>Removes and returns what comes before the first of <paramref name="stops"/>, which is removed too.</summary>
    public static ReadOnlySpan<char> TakeUntil(scoped ref ReadOnlySpan<char> text, scoped ReadOnlySpan<char> stops)
    {
        var end = Find(text, stops);
        var taken = text[..end];
        text = text[Math.Min(end + 1, text.Length)..];
        return taken.Trim();
    }

    /// <summary>The parts between any of <paramref name="separators"/>, without the empty ones.</summary>
    public static List<string> Split(ReadOnlySpan<char> text, string separators = " \t\r\n")
    {
        List<string> parts = [];
        while (!text.IsEmpty)
        {
            if (TakeUntil(ref text, separators) is { IsEmpty: false } part)
                parts.Add(part.ToString());
        }
        return parts;
    }

    /// <summary>Removes a leading <c>url()</c> and returns its address; null if the text starts otherwise.</summary>
    public static string? TakeUrl(ref ReadOnlySpan<char> text)
    {
        if (!text.Begins("url("))
            return null;
        text = text["url(".Length..];
        return Unquote(TakeUntil(ref text, ")"));
    }

    public static string Unquote(ReadOnlySpan<char> text) =>
        Unescape(text is ['"', .., '"'] or ['\'', .., '\''] ? text[1..^1] : text);

    public static string Unescape(ReadOnlySpan<char> text)
    {
        if (!text.Contains('\\'))
            return text.ToString();
        var plain = new StringBuilder();
        for (var at = 0; at < text.Length;)
        {
            var end = text[at] == '\\' ? EndOfEscape(text, at) : at + 1;
            var isCode = int.TryParse(text[(at + 1)..end], NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var code);
            _ = isCode && Rune.IsValid(code) ? plain.Append(char.ConvertFromUtf32(code)) : plain.Append(text[end - 1]);
            at = end;
        }
        return plain.ToString();
    }

    /// <summary>The index after the escape whose backslash is at <paramref name="start"/>.</summary>
    public static int EndOfEscape(ReadOnlySpan<char> text, int start)
    {
        var end = start + 1;
        while (end < text.Length && end - start <= LongestEscape && char.IsAsciiHexDigit(text[end]))
            end++;
        return end < text.Length && (end == start + 1 || text[end] == ' ') ? end + 1 : end;
    }

    public static ReadOnlySpan<char> WithoutComments(ReadOnlySpan<char> text)
    {
        if (!text.Contains("/*", StringComparison.Ordinal))
            return text;
        var kept = new StringBuilder();
        while (!text.IsEmpty)
        {
            if (text is ['/', '*', .. var comment])
            {
                text = comment.IndexOf("*/") is >= 0 and var close ? comment[(close + 2)..] : [];
                continue;
            }
            var length = Math.Min(EndOfLiteral(text, 0) + 1, text.Length);
            kept.Append(text[..length]);
            text = text[length..];
        }
        return kept.ToString();
    }

    /// <summary>The last index of the string or escape that starts at <paramref name="at"/>, if one does.</summary>
    private static int EndOfLiteral(ReadOnlySpan<char> text, int at)
    {
        var opening = text[at];
        if (opening is not ('"' or '\''))
            return opening == '\\' ? at + 1 : at;
        for (at++; at < text.Length && text[at] != opening && text[at] != '\n'; at++)
            at += text[at] == '\\' ? 1 : 0;
        return at;
    }
}
