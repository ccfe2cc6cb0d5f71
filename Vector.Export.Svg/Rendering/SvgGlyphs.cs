using Vector.Core;

namespace Vector.Export.Svg;

/// <summary>Writes text as outlines in the font's own units, so that each glyph is defined once whatever its size.</summary>
internal static class SvgGlyphs
{
    /// <summary>The run's colour, if its glyphs look the same drawn one by one as drawn together.</summary>
    public static Color? SharedColor(GlyphRun run) =>
        run is { Fill: FlatPaint { IsOpaque: true } flat, Glyphs: [{ Placement.IsInvertible: true }, ..] } ? flat.Color : null;

    /// <summary>
    /// The glyphs, each placed relative to the first. A unit of the text covers <paramref name="scale"/> pixels.
    /// </summary>
    public static SvgElement Place(GlyphRun run, SvgCatalog catalog, double scale)
    {
        var toFontUnits = Transform.Scale(run.Face.UnitsPerEm);
        var first = toFontUnits.Inverse.Then(run.Glyphs[0].Placement);
        var decimals = SvgSyntax.DecimalsFor(scale * first.MaxScale);

        // Outlines lie on whole or half units of their font, so one precision serves every size.
        const double OutlineScale = 0.1;
        var glyphs = run.Glyphs.Where(glyph => !run.Face.Outline(glyph.Id).IsEmpty).Select(glyph =>
        {
            var outline = catalog.Path(run.Face.Outline(glyph.Id).Transformed(toFontUnits), OutlineScale);
            var (a, b, c, d, x, y) = toFontUnits.Inverse.Then(glyph.Placement).Then(first.Inverse);
            var placement = new Transform(Tidy(a), Tidy(b), Tidy(c), Tidy(d), Math.Round(x, decimals), Math.Round(y, decimals));
            return SvgElement.Wrapper(SvgStage.Transform, outline).With("transform", placement);
        });
        return SvgElement.Wrapper(SvgStage.Transform, [.. glyphs]).With("transform", first);
    }

    private static double Tidy(double factor) => Math.Round(factor, 4);
}
