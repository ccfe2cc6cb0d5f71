using HarfBuzzSharp;

namespace Vector.Core;

/// <summary>A typeface's measures in ems. Each is a distance from the baseline in the direction that its name implies.</summary>
internal sealed record FontMetrics(
    double Ascent, double Descent, double LineGap, double XHeight,
    double UnderlineDepth, double LineThickness, double StrikeHeight, double SubscriptDepth, double SuperscriptHeight)
{
    /// <summary>The height of the line midway between the ascent and the descent.</summary>
    public double CentralHeight => (Ascent - Descent) / 2;

    /// <summary>The font's own measures, and typical ones for those that it leaves out.</summary>
    public static FontMetrics Of(HarfBuzzSharp.Font font, double unitsPerEm)
    {
        var xHeight = Measure(OpenTypeMetricsTag.XHeight) ?? 0.5;
        return new(
            Measure(OpenTypeMetricsTag.HorizontalAscender) ?? 0.8,
            -Measure(OpenTypeMetricsTag.HorizontalDescender) ?? 0.2,
            Measure(OpenTypeMetricsTag.HorizontalLineGap) ?? 0,
            xHeight,
            -Measure(OpenTypeMetricsTag.UnderlineOffset) ?? 0.11,
            Measure(OpenTypeMetricsTag.UnderlineSize) ?? 0.08,
            Measure(OpenTypeMetricsTag.StrikeoutOffset) ?? xHeight / 2,
            Measure(OpenTypeMetricsTag.SubScriptEmYOffset) ?? 0.2,
            Measure(OpenTypeMetricsTag.SuperScriptEmYOffset) ?? 0.4);

        double? Measure(OpenTypeMetricsTag tag) =>
            font.OpenTypeMetrics.TryGetPosition(tag, out var units) && units != 0 ? units / unitsPerEm : null;
    }
}
