using System.Text;

namespace Vector.Import.Svg;

/// <summary>The custom properties in force at an element: its own, then those of its ancestors.</summary>
internal sealed class Variables(Variables? inherited)
{
    /// <summary>
    /// Variables can refer to one another in circles, or double in length at each step. Past these they are invalid.
    /// </summary>
    private const int DeepestReference = 32, LongestValue = 4096;

    private const string Opening = "var(";

    private readonly Dictionary<string, string> written = [];
    private readonly Dictionary<string, string?> resolved = [];

    public static bool AreUsedIn(ReadOnlySpan<char> text) => text.Contains(Opening, StringComparison.OrdinalIgnoreCase);

    public void Define(Variable variable) => written[variable.Name] = variable.Text;

    /// <summary>The text with each <c>var()</c> replaced; null if one has neither a value nor a fallback.</summary>
    public string? Substitute(ReadOnlySpan<char> text, int depth = 0)
    {
        var result = new StringBuilder();
        while (text.IndexOf(Opening, StringComparison.OrdinalIgnoreCase) is >= 0 and var start)
        {
            if (depth > DeepestReference || result.Length > LongestValue)
                return null;
            result.Append(text[..start]);
            text = text[(start + Opening.Length)..];
            var arguments = CssText.TakeUntil(ref text, ")");
            var hasFallback = arguments.Contains(',');
            var name = CssText.TakeUntil(ref arguments, ",").ToString();
            if ((ValueOf(name, depth + 1) ?? (hasFallback ? Substitute(arguments, depth + 1) : null)) is not { } value)
                return null;
            result.Append(value);
        }
        return result.Append(text).ToString();
    }

    private string? ValueOf(string name, int depth)
    {
        if (resolved.TryGetValue(name, out var value))
            return value;

        // A variable that comes back to itself finds this.
        resolved[name] = null;
        return resolved[name] = written.TryGetValue(name, out var text)
            ? Substitute(text, depth)
            : inherited?.ValueOf(name, depth);
    }
}
