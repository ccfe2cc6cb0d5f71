using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads CSS's filter functions, such as <c>blur(2px)</c>.</summary>
internal static class FilterFunctions
{
    /// <summary>Removes the function at the start of <paramref name="text"/>; null if there is no valid one.</summary>
    public static Filter? Take(ref ReadOnlySpan<char> text, Scope scope)
    {
        var open = text.IndexOf('(');
        if (open < 0)
            return null;
        var name = text[..open].ToLowerCase();
        text = text[(open + 1)..];
        var arguments = CssText.TakeUntil(ref text, ")").Trim();
        return Effect(name, arguments, scope) is { } effect ? new(effect) : null;
    }

    private static FilterEffect? Effect(ReadOnlySpan<char> name, ReadOnlySpan<char> arguments, Scope scope) => name switch
    {
        "blur" => (arguments.IsEmpty ? 0 : Distance(arguments, scope)) is >= 0 and var radius
            ? new BlurEffect(new(radius, radius))
            : null,
        "drop-shadow" => DropShadow(CssText.Split(arguments), scope),
        "hue-rotate" => Angle(arguments) is { } degrees ? ColorMatrixEffect.RotateHue(degrees) : null,
        _ => Amount(arguments) is >= 0 and var amount ? Adjustment(name, amount) : null,
    };

    private static ColorMatrixEffect? Adjustment(ReadOnlySpan<char> name, double amount)
    {
        var share = Math.Min(amount, 1);
        return name switch
        {
            "brightness" => OnEachColor(amount, 0),
            "contrast" => OnEachColor(amount, (1 - amount) / 2),
            "invert" => OnEachColor(1 - 2 * share, share),
            "grayscale" => ColorMatrixEffect.Saturate(1 - share),
            "saturate" => ColorMatrixEffect.Saturate(amount),
            "sepia" => ColorMatrixEffect.Sepia(share),
            "opacity" => ColorMatrixEffect.From(ColorTransform.Fade(share)),
            _ => null,
        };
    }

    private static ColorMatrixEffect OnEachColor(double slope, double intercept)
    {
        var line = new LinearTransfer(slope, intercept).ToChannel();
        return ColorMatrixEffect.From(new(line, line, line, new(1)));
    }

    /// <summary>Two offsets and perhaps a deviation, with perhaps a colour before or after them.</summary>
    private static DropShadowEffect? DropShadow(List<string> words, Scope scope)
    {
        var color = default(SvgColor);
        if (words is [var first, ..] && SvgColor.Parse(first) is { } leading)
            (color, words) = (leading, words[1..]);
        else if (words is [.., var last] && SvgColor.Parse(last) is { } trailing)
            (color, words) = (trailing, words[..^1]);
        return words.ConvertAll(word => Distance(word, scope)) switch
        {
            [{ } x, { } y] => new(new(x, y), default, color.In(scope.Style)),
            [{ } x, { } y, >= 0 and var deviation] => new(new(x, y), new(deviation, deviation), color.In(scope.Style)),
            _ => null,
        };
    }

    private static double? Distance(ReadOnlySpan<char> text, Scope scope) =>
        Length.Parse(text) is { Unit: not LengthUnit.Percent } length ? scope.Resolve(length, Axis.Diagonal) : null;

    private static double? Amount(ReadOnlySpan<char> text) => text switch
    {
        [] => 1,
        [.. var percent, '%'] => Scanner.Number(percent) / 100,
        _ => Scanner.Number(text),
    };

    /// <summary>Unlike SVG's attributes, CSS wants a unit on any angle but zero.</summary>
    private static double? Angle(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || Scanner.Number(text) == 0)
            return 0;
        var scanner = new Scanner(text);
        return Scanner.Number(text) is null && scanner.TryAngle(out var degrees) && scanner.IsAtEnd ? degrees : null;
    }
}
