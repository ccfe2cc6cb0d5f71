namespace Vector.Import.Svg;

/// <summary>Warns of the values that a browser would work out, but that are ignored here as invalid.</summary>
internal static class Calculations
{
    private static readonly string[] Signs = ["calc(", "min(", "max(", "clamp(", "(from "];

    public static void WarnOfAny(SvgElement element, ImportSession session)
    {
        foreach (var (name, value, xmlNamespace) in element.Attributes)
        {
            if (name == "style" || (value.EndsWith(')') && xmlNamespace.Length == 0 && IsMeasureOrProperty(name)))
                WarnOfAny(value, element, session);
        }
    }

    public static void WarnOfAny(ReadOnlySpan<char> css, SvgElement owner, ImportSession session)
    {
        if (!css.Contains('('))
            return;
        foreach (var sign in Signs)
        {
            if (css.Contains(sign, StringComparison.Ordinal))
                session.Warn(
                    owner, "unsupported", $"has a value with \"{sign}\" in it, which is ignored; write its result instead");
        }
    }

    private static bool IsMeasureOrProperty(string name) =>
        name is "x1" or "y1" or "x2" or "y2" || Properties.Named(name) is not null;
}
