using System.Globalization;

namespace Vector.Import.Svg;

/// <summary>The lists and numbers in the attributes of animation elements.</summary>
internal static class AnimationText
{
    /// <summary>Finer than anything can be seen, and coarse enough to hide the noise of arithmetic.</summary>
    private const int Decimals = 8;

    /// <summary>The items of a list parted by semicolons.</summary>
    public static string[] Items(string? list) =>
        list?.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>Such a list of numbers; an item that is no number is NaN.</summary>
    public static double[] Numbers(string? list) => [.. Items(list).Select(item => Scanner.Number(item) ?? double.NaN)];

    public static string Format(double number) => (Math.Round(number, Decimals) + 0).ToString(CultureInfo.InvariantCulture);
}
