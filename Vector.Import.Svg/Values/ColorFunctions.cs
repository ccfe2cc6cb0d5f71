using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads colours written as functions, such as <c>rgb()</c> and <c>oklch()</c>.</summary>
internal static class ColorFunctions
{
    /// <summary>Bounds how deeply colours can be nested in one another.</summary>
    private const int MostFunctions = 16;

    public static Color? Parse(ReadOnlySpan<char> text)
    {
        var scanner = new Scanner(text);
        var name = scanner.Word().ToLowerCase();
        if (!scanner.TryTake('('))
            return null;
        if (name is "light-dark" or "color-mix")
        {
            var arguments = text.Count('(') <= MostFunctions ? CssText.Split(scanner.Rest[..^1], ",") : [];
            return name is "color-mix" ? ColorMixing.Parse(arguments)
                : arguments is [var light, _] ? ColorParser.Parse(light)
                : null;
        }

        var space = name is "color" ? scanner.Word().ToLowerCase() : [];
        Span<Length> parts = [default, default, default, new(1)];
        if (!TryReadParts(ref scanner, parts))
            return null;
        var (first, second, third) = (parts[0], parts[1], parts[2]);
        Color? color = name switch
        {
            "rgb" or "rgba" when first.Unit == second.Unit && second.Unit == third.Unit || !text.Contains(',') =>
                ColorSpaces.FromSrgb(first.Of(255) / 255, second.Of(255) / 255, third.Of(255) / 255),
            "hsl" or "hsla" => ColorSpaces.FromHsl(first.Value, second.Value / 100, third.Value / 100),
            "hwb" => ColorSpaces.FromHwb(first.Value, second.Value / 100, third.Value / 100),
            "lab" => ColorSpaces.FromLab(first.Of(100), new(second.Of(125), third.Of(125))),
            "lch" => ColorSpaces.FromLab(first.Of(100), Polar(second.Of(150), third.Value)),
            "oklab" => ColorSpaces.FromOklab(first.Of(1), new(second.Of(0.4), third.Of(0.4))),
            "oklch" => ColorSpaces.FromOklab(first.Of(1), Polar(second.Of(0.4), third.Value)),
            "color" => ColorSpaces.FromNamedSpace(space, first.Of(1), second.Of(1), third.Of(1)),
            _ => null,
        };
        return color?.Faded(parts[3].Of(1));
    }

    private static Point Polar(double chroma, double hue) => Point.FromAngle(double.DegreesToRadians(hue)) * Math.Max(0, chroma);

    /// <summary>Reads three components and perhaps an alpha, each a number, a percentage or an angle.</summary>
    private static bool TryReadParts(ref Scanner scanner, scoped Span<Length> parts)
    {
        var count = 0;
        for (; !scanner.TryTake(')'); _ = scanner.TryTake(',') || scanner.TryTake('/'))
        {
            if (count == parts.Length || !(scanner.TryNumber(out var number) || scanner.Word().Is("none")))
                return false;
            var unit = scanner.Unit();
            parts[count] = unit is "%" ? Length.Percent(number) : new(number * Scanner.DegreesPer(unit));
            if (double.IsNaN(parts[count++].Value))
                return false;
        }
        return count >= parts.Length - 1 && scanner.IsAtEnd;
    }
}
