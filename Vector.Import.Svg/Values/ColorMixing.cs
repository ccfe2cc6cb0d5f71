using System.Numerics;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Mixes two colours, as <c>color-mix()</c> does.</summary>
internal static class ColorMixing
{
    /// <summary>The colour that the function's arguments give; null if they are invalid.</summary>
    public static Color? Parse(List<string> arguments)
    {
        if (arguments is not [var method, var left, var right])
            return null;
        if (CssText.Split(method.ToLowerInvariant()) is not ["in", var space, ..])
            return null;
        if (Ingredient(left) is not ({ } first, var firstShare) || Ingredient(right) is not ({ } second, var secondShare))
            return null;
        var (firstPart, secondPart) = (firstShare ?? 1 - secondShare ?? 0.5, secondShare ?? 1 - firstShare ?? 0.5);
        var total = firstPart + secondPart;
        if (total == 0)
            return null;

        // The more opaque colour has more say in the hue.
        var alpha = (first.A * firstPart + second.A * secondPart) / total;
        var share = alpha > 0 ? second.A * secondPart / total / alpha : 0;
        return Mix(first, second, share, space) with { A = Color.Channel(alpha * Math.Min(1, total)) };
    }

    /// <summary>
    /// The opaque colour part of the way between two others. Any space but the RGB and XYZ ones is taken for Oklab.
    /// </summary>
    public static Color Mix(Color from, Color to, double share, string space)
    {
        if (space == "srgb")
            return Color.Lerp(from, to, share) with { A = byte.MaxValue };
        if (space is "srgb-linear" or "xyz" or "xyz-d50" or "xyz-d65")
        {
            var light = Vector3.Lerp(LightOf(from), LightOf(to), (float)share);
            return ColorSpaces.FromLinear(light.X, light.Y, light.Z);
        }
        var sensed =
            Vector3.Lerp(ColorSpaces.ToConeSensations(LightOf(from)), ColorSpaces.ToConeSensations(LightOf(to)), (float)share);
        return ColorSpaces.FromConeSensations(sensed.X, sensed.Y, sensed.Z);
    }

    private static Vector3 LightOf(Color color) => new(LightOf(color.R), LightOf(color.G), LightOf(color.B));

    private static float LightOf(byte channel) => (float)LinearLight.FromSrgb(channel / 255.0);

    private static (Color? Color, double? Share) Ingredient(string text) => CssText.Split(text) switch
    {
        [var color] => (ColorParser.Parse(color), null),
        [var color, [.., '%'] share] => (ColorParser.Parse(color), PropertyValues.Share(share)),
        [[.., '%'] share, var color] => (ColorParser.Parse(color), PropertyValues.Share(share)),
        _ => default,
    };
}
