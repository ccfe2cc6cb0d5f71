using HarfBuzzSharp;
using Vector.Core;
using Font = Vector.Core.Font;

namespace Vector.Import.Svg;

/// <summary>What the font properties of a style ask for.</summary>
internal static class FontStyles
{
    private static readonly ValueList<Feature> NoLigatures = Switches("-liga -clig");

    public static Font FontOf(Style style)
    {
        var font = new Font(style.Get(Properties.FontFamily), style.FontSize)
        {
            Weight = style.Get(Properties.FontWeight),
            Slant = style.Get(Properties.FontStyle),
            Stretch = style.Get(Properties.FontStretch),
            Language = style.Get(Properties.Language),
            HasSmallCaps = style.Get(Properties.FontVariant) == "small-caps",
            Features =
            [
                .. style.Get(Properties.FontKerning) == "none" ? Switches("-kern -vkrn") : [],
                .. Variants(style.Get(Properties.FontVariantLigatures)),
                .. Variants(style.Get(Properties.FontVariantNumeric)),
                .. Features(CssText.Split(style.Get(Properties.FontFeatureSettings), ",")),
            ],
        };
        return style.Get(Properties.LetterSpacing).Value == 0 ? font : WithoutLigatures(font);
    }

    public static Font WithoutLigatures(Font font) => font with { Features = [.. NoLigatures, .. font.Features] };

    public static Orientation OrientationOf(Style style) => style.Get(Properties.WritingMode) switch
    {
        "horizontal-tb" or "lr" or "lr-tb" or "rl" or "rl-tb" => Orientation.Horizontal,
        "sideways-rl" => Orientation.Sideways,
        _ => (style.Get(Properties.TextOrientation), style.Get(Properties.GlyphOrientationVertical)) switch
        {
            ("upright", _) or ("mixed", "0" or "0deg") => Orientation.Upright,
            ("sideways", _) or (_, "90" or "90deg") => Orientation.Sideways,
            _ => Orientation.Mixed,
        },
    };

    /// <summary>
    /// The features that the keywords of <c>font-variant-ligatures</c> or <c>font-variant-numeric</c> stand for.
    /// </summary>
    private static IEnumerable<Feature> Variants(string keywords) =>
        CssText.Split(keywords.ToLowerInvariant()).SelectMany(keyword => Switches(SwitchesOf(keyword)));

    private static string SwitchesOf(string keyword) => keyword switch
    {
        "none" => "-liga -clig -calt",
        "no-common-ligatures" => "-liga -clig",
        "no-contextual" => "-calt",
        "discretionary-ligatures" => "dlig",
        "historical-ligatures" => "hlig",
        "lining-nums" => "lnum",
        "oldstyle-nums" => "onum",
        "proportional-nums" => "pnum",
        "tabular-nums" => "tnum",
        "diagonal-fractions" => "frac",
        "ordinal" => "ordn",
        "slashed-zero" => "zero",
        _ => "",
    };

    private static ValueList<Feature> Switches(string switches) => Features(CssText.Split(switches));

    /// <summary>HarfBuzz reads <c>-liga</c>, and also <c>"liga" off</c> as CSS writes it.</summary>
    private static ValueList<Feature> Features(List<string> items) =>
        [.. items.SelectMany<string, Feature>(item => Feature.TryParse(item, out var feature) ? [feature] : [])];
}
