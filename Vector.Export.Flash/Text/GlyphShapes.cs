namespace Vector.Export.Flash;

/// <summary>Encodes the outlines of a font's glyphs, as finely as its largest text needs and no finer.</summary>
/// <param name="largestEm">The size of that text, in pixels.</param>
/// <param name="target">The version and the tolerance.</param>
internal sealed class GlyphShapes(double largestEm, FlashTarget target)
{
    private const double CoarseUnitsPerEm = 1024, FineUnitsPerEm = 20480;

    /// <summary>Ruffle flattens a glyph once for all sizes, to within two of its font's units.</summary>
    private const double FlatteningUnits = 2;

    /// <summary>
    /// However small the text, edges stay within this many ems: it costs little, and small text is what gets zoomed.
    /// </summary>
    private const double CoarsestError = 1.0 / 256;

    /// <summary>
    /// DefineFont2 has shorter numbers than DefineFont3, and serves while its facets stay within the tolerance.
    /// </summary>
    public int FontVersion => target.HasFlash8Graphics && Error(largestEm, CoarseUnitsPerEm) > target.Tolerance ? 3 : 2;

    /// <summary>Whether the finest font of the version draws text of so many pixels near enough to keep it text.</summary>
    public static bool CanDraw(double em, FlashTarget target) =>
        Error(em, target.HasFlash8Graphics ? FineUnitsPerEm : CoarseUnitsPerEm) <= 2 * target.Tolerance;

    public SwfList<SwfShapeRecord> Encode(PathData outline)
    {
        // The fitter works in the font's units. It cannot ask more of an edge than their rounding allows.
        var unitsPerEm = FontVersion == 3 ? FineUnitsPerEm : CoarseUnitsPerEm;
        var tolerance = Math.Min(target.Tolerance / largestEm, CoarsestError) * unitsPerEm;
        var path = outline.Transformed(Transform.Scale(unitsPerEm));
        var figure = new Figure(new(path), Transform.Identity, path.Bounds) { Fill = new SolidFill(Color.Black) };

        // A glyph has no winding flag in any version, so contours that overlap are merged as for the oldest.
        var pen = new EdgeWriter();
        foreach (var tracing in Tracing.Of(figure, target with { Version = FlashTarget.OldestVersion, Tolerance = tolerance }))
        {
            foreach (var contour in tracing.Outlines)
                pen.Write(EdgeFitter.Fit(contour, unit: 1, Math.Max(1, tolerance / (1 << tracing.Fineness))), fill: 1, line: 0);
        }
        return [.. pen.Records];
    }

    private static double Error(double em, double unitsPerEm) => em * FlatteningUnits / unitsPerEm;
}
