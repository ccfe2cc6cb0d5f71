using System.Globalization;
using Vector.Core;
using KnownColor = System.Drawing.KnownColor;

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
        return text switch
        {
            ['#', .. var digits] => FromDigits(digits),
            [.., ')'] => ColorFunctions.Parse(text),
            _ => FromName(text),
        };
    }

    private static Color? FromDigits(ReadOnlySpan<char> digits)
    {
        if (!uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value))
            return null;
        return digits.Length switch
        {
            3 => new(Doubled(value >> 8), Doubled(value >> 4), Doubled(value)),
            4 => new(Doubled(value >> 12), Doubled(value >> 8), Doubled(value >> 4), Doubled(value)),
            6 => Color.FromRgb((int)value),
            8 => Color.FromRgb((int)(value >> 8)) with { A = (byte)value },
            _ => null,
        };

        static byte Doubled(uint digit) => (byte)((digit & 0xF) * 0x11);
    }

    private static Color? FromName(ReadOnlySpan<char> text)
    {
        var name = text.ToLowerCase();
        if (name is "transparent")
            return Color.Transparent;
        if (name is "black" or "canvastext" or "windowtext" or "buttontext")
            return Color.Black;
        if (name is "white" or "canvas" or "window")
            return Color.White;

        // .NET knows CSS's names, but only in American spelling, and mixed with the desktop's colours.
        if (name.ContainsAnyExceptInRange('a', 'z')
            || !Enum.TryParse<KnownColor>(name.ToString().Replace("grey", "gray", StringComparison.Ordinal), true, out var known))
        {
            return null;
        }
        return System.Drawing.Color.FromKnownColor(known) is { IsSystemColor: false } color ? Color.FromRgb(color.ToArgb()) : null;
    }
}
