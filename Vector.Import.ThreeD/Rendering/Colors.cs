using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Colours as vectors of red, green, blue and alpha from 0 to 1, for sums and products.</summary>
internal static class Colors
{
    public static Vector4 ToVector(this Color color) => new Vector4(color.R, color.G, color.B, color.A) / 255;

    public static Color ToColor(this Vector4 color) =>
        new(
            Color.Channel(color.X * 255),
            Color.Channel(color.Y * 255),
            Color.Channel(color.Z * 255),
            Color.Channel(color.W * 255));

    public static Color ToColor(this Vector3 color) => new Vector4(color, 1).ToColor();

    public static Color Times(this Color color, Color other) => (color.ToVector() * other.ToVector()).ToColor();
}
