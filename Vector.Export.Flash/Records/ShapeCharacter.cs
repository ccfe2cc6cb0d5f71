namespace Vector.Export.Flash;

/// <summary>Encoded outlines with their styles.</summary>
/// <param name="Bounds">All that it paints, in its own twips.</param>
/// <param name="Layers">The outlines. Their bitmap fills count from 1 in <see cref="Bitmaps"/>.</param>
internal sealed record ShapeCharacter(SwfRect Bounds, SwfList<SwfShapeLayer> Layers) : Character
{
    private const int BytesPerRecord = 24, MostStylesInFirstVersion = 254;

    public ValueList<FlashRecord> Bitmaps { get; init; } = [];

    public bool IsNonZero { get; init; }

    public override CharacterKind Kind => CharacterKind.Shape;

    public override IEnumerable<FlashRecord> Uses => Bitmaps;

    public override long Weight => Layers.Sum(layer => (long)layer.Records.Count * BytesPerRecord);

    private IEnumerable<SwfLineStyle> Lines => Layers.SelectMany(layer => layer.Lines);

    private IEnumerable<SwfFill> Paints => Layers.SelectMany(layer => layer.Fills).Concat(Lines.Select(line => line.Fill));

    /// <summary>The oldest DefineShape that holds it, which is also the shortest.</summary>
    private int TagVersion =>
        IsNonZero || Lines.Any(NeedsFourthVersion) || Paints.Any(NeedsFourthVersion) ? 4
        : Paints.Any(HasAlpha) ? 3
        : Layers is not [{ Fills.Count: <= MostStylesInFirstVersion, Lines.Count: <= MostStylesInFirstVersion }] ? 2
        : 1;

    public override SwfDefinition Define(int id, FlashTarget target)
    {
        var layers = Bitmaps.Count == 0
            ? Layers
            : [.. Layers.Select(layer => layer with { Fills = [.. layer.Fills.Select(WithRealId)] })];
        return new DefineShape(id, Bounds, layers) { Version = TagVersion, IsNonZero = IsNonZero };
    }

    private static bool NeedsFourthVersion(SwfLineStyle line) =>
        line is not { StartCap: SwfCap.Round, Join: SwfJoin.Round, Fill: SwfSolidFill };

    private static bool NeedsFourthVersion(SwfFill fill) =>
        fill is SwfGradientFill and ({ Kind: SwfGradientKind.Focal } or { Spread: not SwfSpread.Pad } or { Stops.Count: > 8 });

    private static bool HasAlpha(SwfFill fill) => fill switch
    {
        SwfSolidFill solid => solid.Color.Alpha < byte.MaxValue,
        SwfGradientFill gradient => gradient.Stops.Any(stop => stop.Color.Alpha < byte.MaxValue),
        _ => false,
    };

    private SwfFill WithRealId(SwfFill fill) =>
        fill is SwfBitmapFill bitmap ? bitmap with { BitmapId = Bitmaps[bitmap.BitmapId - 1].Id } : fill;
}
