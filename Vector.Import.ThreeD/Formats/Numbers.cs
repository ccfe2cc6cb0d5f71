using System.Globalization;

namespace Vector.Import.ThreeD;

/// <summary>Reads the numbers in models and settings, the same in every locale.</summary>
internal static class Numbers
{
    /// <summary>Null unless the text is a finite number.</summary>
    public static float? Parse(ReadOnlySpan<char> text) =>
        float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && float.IsFinite(number)
            ? number
            : null;
}
