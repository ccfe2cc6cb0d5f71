using System.Text.RegularExpressions;

namespace Vector.Import.Svg;

/// <summary>Warns of the CSS that would change a browser's picture, but is ignored here.</summary>
internal static partial class IgnoredCss
{
    private static readonly string[] Calculations = ["calc(", "min(", "max(", "clamp(", "(from "];

    public static void WarnOfAttributes(SvgElement element, ImportSession session)
    {
        foreach (var (name, value, xmlNamespace) in element.Attributes)
        {
            if (value.EndsWith(')') && xmlNamespace.Length == 0 && IsMeasureOrProperty(name))
                WarnOfCalculations(value, element, session);
        }
    }

    /// <summary>Looks through the declarations of a rule or a <c>style</c> attribute.</summary>
    public static void WarnOfBlock(ReadOnlySpan<char> block, SvgElement owner, ImportSession session)
    {
        WarnOfCalculations(block, owner, session);
        if (CssText.Find(block, "{") < block.Length)
            session.Warn(owner, "unsupported", "has a rule inside another, which is ignored; write it as a rule of its own");
        foreach (var match in UndrawnProperty().EnumerateMatches(block))
        {
            var name = block.Slice(match.Index, match.Length);
            session.Warn(owner, "unsupported", $"has the property {name}, which is ignored; use SVG's own means for that look");
        }
    }

    private static void WarnOfCalculations(ReadOnlySpan<char> css, SvgElement owner, ImportSession session)
    {
        if (!css.Contains('('))
            return;
        foreach (var sign in Calculations)
        {
            if (css.Contains(sign, StringComparison.Ordinal))
                session.Warn(
                    owner, "unsupported", $"has a value with \"{sign}\" in it, which is ignored; write its result instead");
        }
    }

    private static bool IsMeasureOrProperty(string name) =>
        name is "x1" or "y1" or "x2" or "y2" || Properties.Named(name) is not null;

    [GeneratedRegex(@"(?<![-\w])(text-shadow|font-size-adjust|font-variation-settings|translate|rotate|scale|offset-path)"
        + @"(?=\s*:(?!\s*(none|normal|inherit|initial)))")]
    private static partial Regex UndrawnProperty();
}
