namespace Vector.Core;

/// <summary>An sRGB colour with straight (not premultiplied) alpha.</summary>
public readonly record struct Color(byte R, byte G, byte B, byte A = 255)
{
    /// <summary>Opaque black.</summary>
    public static Color Black { get; } = new(0, 0, 0);

    /// <summary>Opaque white.</summary>
    public static Color White { get; } = new(255, 255, 255);

    /// <summary>No colour at all.</summary>
    public static Color Transparent => default;

    internal bool IsOpaque => A == 255;

    /// <summary>The alpha, from 0 to 1.</summary>
    internal double Opacity => A / 255.0;

    /// <summary>The grey level from 0 to 1, by the weights of sRGB's primaries.</summary>
    internal double Brightness => (0.2126 * R + 0.7152 * G + 0.0722 * B) / 255;

    /// <summary>The opaque colour written as <c>0xRRGGBB</c>.</summary>
    public static Color FromRgb(int rgb) => new((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb);

    /// <summary>The colour with its alpha multiplied by <paramref name="opacity"/>.</summary>
    public Color Faded(double opacity) => this with { A = Channel(A * opacity) };

    /// <summary>The colour as <c>#rrggbb</c>, or <c>#rrggbbaa</c> if it is not opaque.</summary>
    public override string ToString() => IsOpaque ? $"#{R:x2}{G:x2}{B:x2}" : $"#{R:x2}{G:x2}{B:x2}{A:x2}";

    /// <summary>Rounds and clamps a value on the scale 0 to 255.</summary>
    internal static byte Channel(double value) => (byte)Math.Clamp(value + 0.5, 0, 255);

    /// <summary>What is seen where this colour lies on another.</summary>
    internal Color Over(Color below)
    {
        var alpha = A + below.A * (1 - A / 255.0);
        return alpha == 0 ? this : Lerp(below, this, A / alpha) with { A = Channel(alpha) };
    }

    internal static Color Lerp(Color from, Color to, double share) => new(
        Channel(double.Lerp(from.R, to.R, share)), Channel(double.Lerp(from.G, to.G, share)),
        Channel(double.Lerp(from.B, to.B, share)), Channel(double.Lerp(from.A, to.A, share)));
}
