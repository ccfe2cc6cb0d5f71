using HarfBuzzSharp;

namespace Vector.Core;

/// <summary>A typeface's measures in ems. Each is a distance from the baseline in the direction that its name implies.</summary>
internal sealed record FontMetrics(
    double Ascent, double Descent, double XHeight,
    double UnderlineDepth, double LineThickness, double StrikeHeight, double SubscriptDepth, double SuperscriptHeight)
{
    public static FontMetrics Typical { get; } = new(
        Ascent: 0.8, Descent: 0.2, XHeight: 0.5,
        UnderlineDepth: 0.11, LineThickness: 0.08, StrikeHeight: 0.25, SubscriptDepth: 0.2, SuperscriptHeight: 0.4);

    /// <summary>The height of the line midway between the ascent and the descent.</summary>
    public double CentralHeight => (Ascent - Descent) / 2;

    /// <summary>The font's own measures, and typical ones for those that it leaves out.</summary>
    public static FontMetrics Of(HarfBuzzSharp.Font font, double unitsPerEm)
    {
        return new(
            Measure(OpenTypeMetricsTag.HorizontalAscender) ?? Typical.Ascent,
            -Measure(OpenTypeMetricsTag.HorizontalDescender) ?? Typical.Descent,
            Measure(OpenTypeMetricsTag.XHeight) ?? HeightOf('x') ?? Typical.XHeight,
            -Measure(OpenTypeMetricsTag.UnderlineOffset) ?? Typical.UnderlineDepth,
            Measure(OpenTypeMetricsTag.UnderlineSize) ?? Typical.LineThickness,
            Measure(OpenTypeMetricsTag.StrikeoutOffset) ?? Typical.StrikeHeight,
            Measure(OpenTypeMetricsTag.SubScriptEmYOffset) ?? Typical.SubscriptDepth,
            Measure(OpenTypeMetricsTag.SuperScriptEmYOffset) ?? Typical.SuperscriptHeight);

        double? Measure(OpenTypeMetricsTag tag) =>
            font.OpenTypeMetrics.TryGetPosition(tag, out var units) && units != 0 ? units / unitsPerEm : null;

        double? HeightOf(int letter) =>
            font.TryGetNominalGlyph(letter, out var glyph) && font.TryGetGlyphExtents(glyph, out var box)
                ? box.YBearing / unitsPerEm
                : null;
    }
}
