using System.Globalization;
using Vector.Core;

namespace Vector.Export.Svg;

/// <summary>
/// Values in SVG's notation, as short as it allows. A null result means the default, which need not be written.
/// </summary>
internal static class SvgSyntax
{
    /// <summary>Coordinates are rounded to no coarser than this share of a pixel, which survives being zoomed 20 times.</summary>
    private const double StepsInPixel = 40;

    private const int MostDecimals = 15;

    /// <summary>The decimal places that coordinates need where a unit covers <paramref name="scale"/> pixels.</summary>
    public static int DecimalsFor(double scale) =>
        (int)Math.Clamp(Math.Ceiling(Math.Log10(scale * StepsInPixel)), 0, MostDecimals);

    /// <summary>Seven digits, which is all that browsers read.</summary>
    public static string Number(double value) => Shortened((value + 0.0).ToString("G7", CultureInfo.InvariantCulture));

    public static string Number(decimal value) => Shortened(value.ToString("0.###############", CultureInfo.InvariantCulture));

    public static string Numbers(IEnumerable<double> values) => string.Join(' ', values.Select(Number));

    public static string? Opacity(double opacity) => opacity >= 1 ? null : Number(Math.Round(Math.Max(0, opacity), 3));

    /// <summary>The colour without its alpha.</summary>
    public static string Color(Color color) => (color with { A = 255 }).ToString() is var text
        && text[1] == text[2] && text[3] == text[4] && text[5] == text[6] ? $"#{text[1]}{text[3]}{text[5]}" : text;

    public static string? Transform(Transform transform) => transform switch
    {
        { IsIdentity: true } => null,
        (1, 0, 0, 1, var x, 0) => $"translate({Number(x)})",
        (1, 0, 0, 1, var x, var y) => $"translate({Numbers([x, y])})",
        (var a, 0, 0, var d, 0, 0) => $"scale({Numbers(a == d ? [a] : [a, d])})",
        var (a, b, c, d, x, y) => $"matrix({Numbers([a, b, c, d, x, y])})",
    };

    public static string DataAddress(string mediaType, byte[] file) => $"data:{mediaType};base64,{Convert.ToBase64String(file)}";

    private static string Shortened(string number) => number switch
    {
        ['0', '.', ..] => number[1..],
        ['-', '0', '.', ..] => $"-{number[2..]}",
        _ => number,
    };
}
