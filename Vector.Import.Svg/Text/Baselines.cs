namespace Vector.Import.Svg;

/// <summary>Moves letters across their line. Every distance is downwards.</summary>
internal static class Baselines
{
    public const string Names = "auto baseline alphabetic ideographic hanging mathematical central middle "
        + "before-edge text-before-edge text-top after-edge text-after-edge text-bottom";

    /// <summary>Where browsers put these baselines, as shares of the ascent.</summary>
    private const double Hanging = 0.8, Mathematical = 0.5;

    public static object? ParseShift(ReadOnlySpan<char> text) =>
        PropertyValues.OneOf("baseline sub super")(text) ?? Length.Parse(text);

    /// <summary>All that moves a span's letters: its alignment, its shift and the shifts around it.</summary>
    public static double Offset(TextSpan span) =>
        span.BaselineShift + (span.Flow.IsVertical ? 0 : Alignment(span) * span.Font.Size);

    /// <summary>The span's own <c>baseline-shift</c>.</summary>
    public static double Shift(TextSpan span) => span.Style.Get(Properties.BaselineShift) switch
    {
        "sub" => span.Metrics.SubscriptDepth * span.Font.Size,
        "super" => -span.Metrics.SuperscriptHeight * span.Font.Size,
        Length length => -span.Resolve(length),
        _ => 0,
    };

    private static double Alignment(TextSpan span)
    {
        var own = span.Style.Get(Properties.AlignmentBaseline);
        return (own is "auto" or "baseline" ? span.Style.Get(Properties.DominantBaseline) : own) switch
        {
            "before-edge" or "text-before-edge" or "text-top" => span.Metrics.Ascent,
            "after-edge" or "text-after-edge" or "text-bottom" or "ideographic" => -span.Metrics.Descent,
            "hanging" => span.Metrics.Ascent * Hanging,
            "mathematical" => span.Metrics.Ascent * Mathematical,
            "central" => span.Metrics.CentralHeight,
            "middle" => span.Metrics.XHeight / 2,
            _ => 0,
        };
    }
}
