using System.Globalization;
using KnownColor = System.Drawing.KnownColor;

namespace Vector.Core;

/// <summary>Reads a colour written as CSS's name for it, or as # and hexadecimal digits.</summary>
internal static class ColorText
{
    public static Color? Parse(ReadOnlySpan<char> text) => text is ['#', .. var digits] ? FromDigits(digits) : FromName(text);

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
        var name = text.ToString().ToLowerInvariant();
        if (name is "transparent")
            return Color.Transparent;
        if (name is "black" or "canvastext" or "windowtext" or "buttontext")
            return Color.Black;
        if (name is "white" or "canvas" or "window")
            return Color.White;

        // .NET knows CSS's names, but only in American spelling, and mixed with the desktop's colours.
        if (name.AsSpan().ContainsAnyExceptInRange('a', 'z')
            || !Enum.TryParse<KnownColor>(name.Replace("grey", "gray", StringComparison.Ordinal), true, out var known))
        {
            return null;
        }
        return System.Drawing.Color.FromKnownColor(known) is { IsSystemColor: false } color
            ? Color.FromRgb(color.ToArgb())
            : null;
    }
}
