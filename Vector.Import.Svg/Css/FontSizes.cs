namespace Vector.Import.Svg;

/// <summary>The values of <c>font-size</c>, on which lengths in ems depend.</summary>
internal static class FontSizes
{
    public const double Medium = 16;

    private const double StepPercent = 120;

    public static object? Parse(ReadOnlySpan<char> text) => text.ToLowerCase() switch
    {
        "xx-small" => new Length(9),
        "x-small" => new Length(10),
        "small" => new Length(13),
        "medium" => new Length(Medium),
        "large" => new Length(18),
        "x-large" => new Length(24),
        "xx-large" => new Length(32),
        "xxx-large" => new Length(48),
        "larger" => Length.Percent(StepPercent),
        "smaller" => Length.Percent(100 * 100 / StepPercent),
        _ => PropertyValues.Size(text),
    };

    /// <summary>The size in pixels. Here ems and percentages refer to the parent's font.</summary>
    public static object Compute(object value, Style style)
    {
        var parent = style.Parent ?? style;
        return Math.Min(((Length)value).InFontOf(parent).Of(parent.FontSize), float.MaxValue);
    }
}
