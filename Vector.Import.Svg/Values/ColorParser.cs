using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>A colour as written: a fixed one, or null for <c>currentColor</c>.</summary>
internal readonly record struct SvgColor(Color? Fixed)
{
    public static SvgColor? Parse(ReadOnlySpan<char> text) =>
        text.Is("currentColor") ? new SvgColor(null) : ColorParser.Parse(text) is { } color ? new SvgColor(color) : null;

    public Color In(Style style) => Fixed ?? style.Get(Properties.Color);
}

/// <summary>Reads CSS's colours: names, hexadecimal digits and functions.</summary>
internal static class ColorParser
{
    public static Color? Parse(ReadOnlySpan<char> text)
    {
        text = text.Trim();

        // SVG 1.1 lets a printer's colour follow the sRGB one.
        if (text.IndexOf("icc-color(", StringComparison.OrdinalIgnoreCase) is > 0 and var profile)
            text = text[..profile].TrimEnd();
        return text is [.., ')'] ? ColorFunctions.Parse(text) : ColorText.Parse(text);
    }
}
