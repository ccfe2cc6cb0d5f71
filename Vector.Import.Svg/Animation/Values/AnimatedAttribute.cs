using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>One attribute of one element: what it is when nothing animates it, and what its values mean.</summary>
/// <param name="Scope">The element, where it stands.</param>
/// <param name="Name">The attribute or property.</param>
/// <param name="Namespace">The attribute's namespace.</param>
internal sealed record AnimatedAttribute(Scope Scope, string Name, string Namespace = "")
{
    /// <summary>The value beneath all animations, as text.</summary>
    public string Underlying => Styled(Scope.Style) ?? Scope.Element[Name, Namespace] ?? Initial;

    private bool IsColor => Name is "fill" or "stroke" or "color" || Name.EndsWith("-color", StringComparison.Ordinal);

    private string Initial => (Scope.Element.Name, Name) switch
    {
        ("linearGradient", "x2") => "100%",
        ("radialGradient", "cx" or "cy" or "r" or "fx" or "fy") => "50%",
        _ => Name.EndsWith("ransform", StringComparison.Ordinal) ? "" : "0",
    };

    public AnimatedValue Parse(string text)
    {
        text = text.Trim();
        if (text == "inherit" && Scope.Style.Parent is { } parent)
            text = Styled(parent) ?? text;
        var value = IsColor ? ParseColor(text) : Name == "d" ? PathValues.Parse(text) : ParseNumbers(text);
        return value ?? AnimatedValue.Word(text);
    }

    private static string Format(Length length) =>
        AnimationText.Format(length.Value) + (length.Unit == LengthUnit.Percent ? "%" : "");

    private string? Styled(Style style) => (Namespace.Length == 0 ? Properties.Named(Name) : null) switch
    {
        Property<double> number => AnimationText.Format(style.Get(number)),
        Property<Length> length => Format(style.Get(length)),
        Property<ValueList<Length>> lengths => string.Join(' ', style.Get(lengths).Select(Format).DefaultIfEmpty("none")),
        Property<Color> color => style.Get(color).ToString(),
        Property<SvgColor> color => style.Get(color).In(style).ToString(),
        Property<SvgPaint> paint => style.Get(paint) is { Reference: { } address }
            ? $"url({address})"
            : style.Get(paint).Color?.In(style).ToString() ?? "none",
        Property<string> word => style.Get(word) is "none" && Name == "transform" ? "" : style.Get(word),
        _ => null,
    };

    private AnimatedValue? ParseColor(string text) => SvgColor.Parse(text)?.In(Scope.Style) is { } color
        ? AnimatedValue.Function("rgba", color.R, color.G, color.B, color.Opacity)
        : null;

    private AnimatedValue? ParseNumbers(string text)
    {
        if (Length.ParseList(text) is { Length: > 0 } lengths)
            return AnimatedValue.List([.. lengths.Select(Resolve)]);
        var scanner = new Scanner(text);
        return scanner.TryAngle(out var degrees) && scanner.IsAtEnd ? AnimatedValue.List([degrees]) : null;
    }

    private double Resolve(Length length)
    {
        if (length.Unit == LengthUnit.Percent && Name == "font-size")
            return length.Of(Scope.Style.Parent?.FontSize ?? FontSizes.Medium);
        if (length.Unit == LengthUnit.Percent && CountsInShares())
            return length.Of(1);
        return Scope.Resolve(length, Name switch
        {
            "x" or "x1" or "x2" or "cx" or "dx" or "fx" or "rx" or "width" => Axis.X,
            "y" or "y1" or "y2" or "cy" or "dy" or "fy" or "ry" or "height" => Axis.Y,
            _ => Axis.Diagonal,
        });
    }

    private bool CountsInShares() => Scope.Element.Name switch
    {
        _ when Name == "offset" || Name.EndsWith("opacity", StringComparison.Ordinal) => true,
        "linearGradient" or "radialGradient" => Scope.Element["gradientUnits"] != "userSpaceOnUse",
        "pattern" or "mask" or "filter" => Scope.Element[$"{Scope.Element.Name}Units"] != "userSpaceOnUse",
        _ => false,
    };
}
