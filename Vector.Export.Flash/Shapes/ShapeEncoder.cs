namespace Vector.Export.Flash;

/// <summary>A shape in coordinates of its own precision.</summary>
/// <param name="Character">The shape.</param>
/// <param name="Unit">The pixels that each of its twips stands for.</param>
/// <param name="Bounds">All that it paints, in pixels.</param>
internal sealed record EncodedShape(ShapeCharacter Character, double Unit, Rect Bounds)
{
    public Placement Place(RecordLists records) =>
        new(records.Add(Character), Transform.Scale(Unit / SwfConversions.Twip), Bounds);
}

/// <summary>Turns neighbouring figures into as few and as small shapes as paint order and the tolerance allow.</summary>
internal static class ShapeEncoder
{
    /// <summary>Figures are encoded this many at a time, in parallel, so that their polylines are never all in memory.</summary>
    private const int BatchSize = 1024;

    /// <summary>Players hold coordinates as floats, which are exact up to here.</summary>
    private const double LargestCoordinate = 1 << 24;

    private const double BitsForScaleMatrix = 48;

    public static IEnumerable<EncodedShape> Encode(ValueList<Figure> figures, FlashTarget target) => figures.Count <= BatchSize
        ? EncodeBatch(figures, target)
        : figures.Chunk(BatchSize).SelectInParallel(batch => EncodeBatch(batch, target).ToList()).SelectMany(shapes => shapes);

    /// <summary>
    /// The coarsest step that rounding may use, for a drawing of <paramref name="bounds"/> with about so many numbers.
    /// It is a power of two, so that whole and half pixels stay exact and a matrix undoes it without error.
    /// </summary>
    public static double UnitFor(double tolerance, Rect bounds, int numberCount)
    {
        var reach = bounds.Including(default).LongerSide;
        var unit = Math.Pow(2, Math.Max(Math.Floor(Math.Log2(tolerance)), Math.Ceiling(Math.Log2(reach / LargestCoordinate))));

        // Real twips need no matrix, which outweighs their longer numbers in a small shape.
        var extraBits = numberCount * Math.Log2(unit / SwfConversions.Twip);
        var prefersTwips = extraBits is > 0 and < BitsForScaleMatrix && reach / SwfConversions.Twip < LargestCoordinate;
        return prefersTwips ? SwfConversions.Twip : unit;
    }

    private static IEnumerable<EncodedShape> EncodeBatch(IEnumerable<Figure> figures, FlashTarget target)
    {
        var tracings = Occlusion.Visible([.. figures.SelectMany(figure => Tracing.Of(figure, target))], target.Tolerance);
        return ShapeRuns.Divide(tracings).Select(run => EncodeRun(run, target.Tolerance)).OfType<EncodedShape>();
    }

    private static EncodedShape? EncodeRun(ShapeRun run, double tolerance)
    {
        var bounds = run.Tracings.Aggregate(Rect.Nothing, (all, tracing) => all.Union(tracing.Figure.Bounds));
        var unit = UnitFor(tolerance / (1 << run.Fineness), bounds, run.Tracings.Sum(ShapeRuns.NumbersIn));
        List<LayerBuilder> builders = [];
        foreach (var tracing in run.Tracings)
        {
            while (builders.Count == 0 || !builders[^1].TryAdd(tracing))
                builders.Add(new(unit, tolerance));
        }

        List<FlashRecord> bitmaps = [];
        SwfList<SwfShapeLayer> layers =
            [.. builders.Select(builder => builder.Build(bitmaps)).Where(layer => layer.Records.Count > 0)];
        if (layers.Count == 0)
            return null;

        // A cached bitmap starts at the declared bounds and is snapped to the screen's pixels: whole bounds keep it from
        // shifting.
        var declared = Transform.Scale(1 / unit).Apply(bounds.RoundedOut()).ToSwf();
        return new(new(declared, layers) { Bitmaps = [.. bitmaps], IsNonZero = run.Rule == FillRule.NonZero }, unit, bounds);
    }
}
