using System.Numerics;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Brings CSS's colour spaces to sRGB, clamping what lies outside it. The constants are those of CSS Color 4.</summary>
internal static class ColorSpaces
{
    private static ReadOnlySpan<double> XyzD50ToLinear =>
        [3.1341359, -1.6173863, -0.4906619, -0.9787955, 1.9162546, 0.0334427, 0.0719554, -0.2289768, 1.4053861];

    private static ReadOnlySpan<double> XyzD65ToLinear =>
        [3.2409699, -1.5373832, -0.4986108, -0.9692436, 1.8759675, 0.0415551, 0.0556301, -0.2039770, 1.0569715];

    private static ReadOnlySpan<double> DisplayP3ToLinear =>
        [1.2249402, -0.2249402, 0, -0.0420570, 1.0420570, 0, -0.0196376, -0.0786360, 1.0982736];

    private static ReadOnlySpan<double> ConesToLinear =>
        [4.0767417, -3.3077116, 0.2309699, -1.2684380, 2.6097574, -0.3413194, -0.0041961, -0.7034186, 1.7076147];

    public static Color FromSrgb(double red, double green, double blue) =>
        new(Color.Channel(red * 255), Color.Channel(green * 255), Color.Channel(blue * 255));

    public static Color FromLinear(double red, double green, double blue) =>
        FromSrgb(LinearLight.ToSrgb(red), LinearLight.ToSrgb(green), LinearLight.ToSrgb(blue));

    public static Color FromHsl(double hue, double saturation, double lightness)
    {
        lightness = Math.Clamp(lightness, 0, 1);
        var reach = Math.Clamp(saturation, 0, 1) * Math.Min(lightness, 1 - lightness);
        return FromHue(hue, lightness - reach, lightness + reach);
    }

    public static Color FromHwb(double hue, double whiteness, double blackness)
    {
        var total = Math.Max(1, whiteness + blackness);
        return FromHue(hue, whiteness / total, 1 - blackness / total);
    }

    public static Color FromLab(double lightness, Point tint)
    {
        const double WhiteX = 0.9642957, WhiteZ = 0.8251046, Knee = 6.0 / 29;
        var middle = (lightness + 16) / 116;
        return Through(
            XyzD50ToLinear, WhiteX * Expand(middle + tint.X / 500), Expand(middle), WhiteZ * Expand(middle - tint.Y / 200));

        static double Expand(double value) => value > Knee ? Math.Pow(value, 3) : 3 * Knee * Knee * (value - 4.0 / 29);
    }

    public static Color FromOklab(double lightness, Point tint) => FromConeSensations(
        lightness + tint.Dot(new(0.3963378, 0.2158038)),
        lightness + tint.Dot(new(-0.1055613, -0.0638542)),
        lightness + tint.Dot(new(-0.0894842, -1.2914855)));

    /// <summary>How strongly the eye's three kinds of cone sense a colour. Oklab is a linear function of these.</summary>
    public static Vector3 ToConeSensations(Vector3 light) => new(
        MathF.Cbrt(Vector3.Dot(light, new(0.4122215f, 0.5363325f, 0.0514460f))),
        MathF.Cbrt(Vector3.Dot(light, new(0.2119035f, 0.6806995f, 0.1073970f))),
        MathF.Cbrt(Vector3.Dot(light, new(0.0883025f, 0.2817188f, 0.6299787f))));

    public static Color FromConeSensations(double first, double second, double third) =>
        Through(ConesToLinear, Math.Pow(first, 3), Math.Pow(second, 3), Math.Pow(third, 3));

    public static Color? FromNamedSpace(ReadOnlySpan<char> space, double first, double second, double third) => space switch
    {
        "srgb" => FromSrgb(first, second, third),
        "srgb-linear" => FromLinear(first, second, third),
        "display-p3" => Through(
            DisplayP3ToLinear, LinearLight.FromSrgb(first), LinearLight.FromSrgb(second), LinearLight.FromSrgb(third)),
        "xyz" or "xyz-d65" => Through(XyzD65ToLinear, first, second, third),
        "xyz-d50" => Through(XyzD50ToLinear, first, second, third),
        _ => null,
    };

    /// <summary>The colour of a hue whose weakest and strongest channels have the given values.</summary>
    private static Color FromHue(double hue, double weakest, double strongest)
    {
        return FromSrgb(Channel(0), Channel(120), Channel(240));

        double Channel(double primary) =>
            double.Lerp(weakest, strongest, Math.Clamp(2 - Math.Abs(Math.IEEERemainder(hue - primary, 360)) / 60, 0, 1));
    }

    private static Color Through(ReadOnlySpan<double> matrix, double x, double y, double z) => FromLinear(
        matrix[0] * x + matrix[1] * y + matrix[2] * z,
        matrix[3] * x + matrix[4] * y + matrix[5] * z,
        matrix[6] * x + matrix[7] * y + matrix[8] * z);
}
