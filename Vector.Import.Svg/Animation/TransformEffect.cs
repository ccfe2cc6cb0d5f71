namespace Vector.Import.Svg;

/// <summary>The effect of <c>animateTransform</c>. Transforms are added by listing one after the other.</summary>
internal static class TransformEffect
{
    /// <exception cref="FormatException">The element's type or values are wrong.</exception>
    public static AnimationEffect Of(SvgElement element)
    {
        var type = element["type"]?.Trim() ?? "translate";
        var keyframes = new Keyframes(element, text =>
            Parse(type, text) ?? throw new FormatException($"\"{Excerpt.Of(text)}\" is no value for {Excerpt.Of(type)}"));
        return (progress, underlying) =>
        {
            var value = keyframes.At(progress, () => FirstOf(underlying, type) ?? keyframes.Last.Zero);
            return keyframes.IsAdditive ? $"{underlying} {value}" : value.ToString();
        };
    }

    private static AnimatedValue? FirstOf(string transforms, string type) =>
        transforms.Split('(', ')') is [var name, var arguments, ..] && name.Trim() == type ? Parse(type, arguments) : null;

    private static AnimatedValue? Parse(string type, string text)
    {
        double[]? numbers = (type, Scanner.Numbers(text)) switch
        {
            ("translate", [var x]) => [x, 0],
            ("scale", [var factor]) => [factor, factor],
            ("translate" or "scale", [var x, var y]) => [x, y],
            ("rotate", [var angle]) => [angle, 0, 0],
            ("rotate", [var angle, var x, var y]) => [angle, x, y],
            ("skewX" or "skewY", [var angle]) => [angle],
            _ => null,
        };
        return numbers is null ? null : AnimatedValue.Function(type, numbers);
    }
}
