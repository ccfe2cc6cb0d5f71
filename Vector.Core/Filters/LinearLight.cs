namespace Vector.Core;

/// <summary>Converts between sRGB and linear light, both from 0 to 1.</summary>
internal static class LinearLight
{
    public static double FromSrgb(double value) => value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4);

    public static double ToSrgb(double value) => value <= 0.0031308 ? value * 12.92 : 1.055 * Math.Pow(value, 1 / 2.4) - 0.055;

    public static Color FromSrgb(Color color) => new(Encode(color.R), Encode(color.G), Encode(color.B), color.A);

    private static byte Encode(byte channel) => Color.Channel(255 * FromSrgb(channel / 255.0));
}
