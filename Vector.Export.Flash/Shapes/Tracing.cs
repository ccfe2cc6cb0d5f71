namespace Vector.Export.Flash;

/// <summary>A figure as polylines in the display list's pixels, with what it asks of the shape that is to hold it.</summary>
/// <param name="Figure">The figure.</param>
/// <param name="Outlines">Its contours.</param>
/// <param name="Rule">The fill rule that it needs; null if either will do.</param>
/// <param name="Fineness">How often the tolerance is halved for it, since an error shows more on a thin thing.</param>
internal sealed record Tracing(Figure Figure, Polyline[] Outlines, FillRule? Rule, int Fineness)
{
    public const int Finest = 2;

    /// <summary>The polylines stray from the curves by this share of the tolerance.</summary>
    public const double FlatteningShare = 1.0 / 12;

    /// <summary>A figure is at least this many of its tolerances thick.</summary>
    private const double TolerancesAcross = 8;

    /// <summary>The tracing of a figure; or of its fill and then its line, where untangling gives the fill other edges.</summary>
    public static IEnumerable<Tracing> Of(Figure figure, FlashTarget target)
    {
        var outlines = Flatten(figure, target.Tolerance * FlatteningShare);
        if (outlines.Length == 0)
            return [];
        if (figure.Fill is null)
            return [Measured(figure, outlines, null, target)];

        var rule = figure.Area.Rule;
        var survey = WindingSurvey.Of(outlines, figure.Bounds, target.Tolerance);
        if (survey?.TryOrient(rule) is { } oriented)
            return [Measured(figure, oriented, null, target)];
        if (target.HasFlash8Graphics)
            return [Measured(figure, outlines, survey is { RuleMatters: false } ? null : rule, target)];

        var fill = Measured(figure with { Line = null }, Untangle(outlines, rule, target.Tolerance), null, target);
        return figure.Line is null ? [fill] : [fill, Measured(figure with { Fill = null }, outlines, null, target)];
    }

    private static Polyline[] Flatten(Figure figure, double tolerance)
    {
        var path = figure.Area.Path.Transformed(figure.Transform);
        if (!double.IsFinite(path.Bounds.Width + path.Bounds.Height))
            return [];
        var outlines = path.Contours().Select(contour => Polyline.Of(contour, tolerance));
        if (figure.Line is not null)
            return [.. outlines];
        return figure.Bounds.Inflated(tolerance).Contains(path.Bounds)
            ? [.. outlines.Select(outline => outline.Closed)]
            : [.. outlines.Select(outline => PolylineCutter.Cut(outline, figure.Bounds)).OfType<Polyline>()];
    }

    /// <summary>Outlines of the same area that do not overlap, for the versions that have no winding flag.</summary>
    private static Polyline[] Untangle(Polyline[] outlines, FillRule rule, double tolerance)
    {
        var plain = Polygons.Of(outlines.Select(outline => outline.Vertices.Select(vertex => vertex.Position)), rule, tolerance);
        return [.. plain.Loops.Select(Polyline.Around)];
    }

    private static Tracing Measured(Figure figure, Polyline[] outlines, FillRule? rule, FlashTarget target)
    {
        var thickness = figure.Line is { } line
            ? 2 * line.Width
            : 2 * Math.Abs(outlines.Sum(outline => outline.SignedArea)) / outlines.Sum(outline => outline.Length);
        var halvings = Math.Ceiling(Math.Log2(TolerancesAcross * target.Tolerance / thickness));
        var fineness = figure.IsExact || double.IsNaN(halvings) ? Finest : (int)Math.Clamp(halvings, 0, Finest);
        return new(figure, outlines, rule, fineness);
    }
}
