namespace Vector.Swf;

/// <summary>A morph shape at one of its two ends.</summary>
/// <param name="Bounds">All that it paints, line widths included.</param>
/// <param name="Records">Its outline. Both ends have as many edges, and only the start chooses styles.</param>
public sealed record SwfMorphPose(SwfRect Bounds, SwfList<SwfShapeRecord> Records) : ISwfValue
{
    /// <summary>The bounds without line widths, which version 2 stores; by default the first <see cref="Bounds"/>.</summary>
    public SwfRect EdgeBounds { get; init; } = Bounds;

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Bounds), new(EdgeBounds), new(Records)];
}

/// <summary>A shape that changes into another as the <see cref="PlaceObject2.Ratio"/> of its placement grows.</summary>
/// <param name="Id">From 1 to 65535.</param>
/// <param name="Fills">The fills; the first has index 1.</param>
/// <param name="Lines">The line styles; the first has index 1.</param>
/// <param name="Start">The shape at ratio 0.</param>
/// <param name="End">The shape at ratio 65535.</param>
public sealed record DefineMorphShape(
    int Id, SwfList<SwfMorphFill> Fills, SwfList<SwfMorphLineStyle> Lines, SwfMorphPose Start, SwfMorphPose End)
        : SwfDefinition(Id)
{
    private const int SpareBits = 6;

    /// <summary>Which tag is written: 1, or by default 2, which brings caps, joins and painted lines.</summary>
    public int Version { get; init; } = 2;

    /// <inheritdoc/>
    public override SwfTagCode Code => Version == 1 ? SwfTagCode.DefineMorphShape : SwfTagCode.DefineMorphShape2;

    /// <inheritdoc/>
    public override int MinimumVersion => Math.Max(base.MinimumVersion, SwfFill.MinimumVersion(Paints));

    internal override IEnumerable<int> UsedIds => SwfFill.BitmapIds(Paints);

    private IEnumerable<SwfFill> Paints => Fills.Select(fill => fill.Start).Concat(Lines.Select(line => line.Start.Fill));

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Id), new(Fills), new(Lines), new(Start), new(End)];

    /// <inheritdoc/>
    public bool Equals(DefineMorphShape? other) =>
        other is not null && (Id, Version, Fills, Lines) == (other.Id, other.Version, other.Fills, other.Lines)
        && (Stored(Start), Stored(End)) == (Stored(other.Start), Stored(other.End));

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Id, Fills, Start.Records, End.Records);

    internal static DefineMorphShape Read(BitReader reader, int version)
    {
        reader.Dialect = DialectOf(version);
        var id = reader.ReadId();
        var (start, end) = (new SwfMorphPose(reader.Read<SwfRect>(), []), new SwfMorphPose(reader.Read<SwfRect>(), []));
        if (version == 2)
        {
            (start, end) = (start with { EdgeBounds = reader.Read<SwfRect>() }, end with { EdgeBounds = reader.Read<SwfRect>() });
            reader.ReadByte();
        }

        // The offset of the end's outline is often wrong, and that outline simply follows the start's.
        reader.ReadInt32();
        return new(
            id, StyleTable.Read<SwfMorphFill>(reader), StyleTable.Read<SwfMorphLineStyle>(reader),
            start with { Records = ShapeRecords.ReadOutline(reader) }, end with { Records = ShapeRecords.ReadOutline(reader) })
        {
            Version = version,
        };
    }

    private protected override void WriteCharacter(BitWriter writer)
    {
        writer.Dialect = DialectOf(writer.InRange(Version, 1, 2));
        writer.WriteAll<SwfRect>([Start.Bounds, End.Bounds]);
        if (Version == 2)
        {
            writer.WriteAll<SwfRect>([Start.EdgeBounds, End.EdgeBounds]);
            writer.WriteBits(0, SpareBits);
            DefineShape.WriteScalingHints(writer, Lines.Select(line => line.Start));
        }

        var offset = writer.Skip(sizeof(int));
        StyleTable.Write(writer, Fills, "Fills.Count");
        StyleTable.Write(writer, Lines, "Lines.Count");
        ShapeRecords.WriteOutline(writer, Start.Records);
        writer.PatchInt32(offset, writer.Length - offset - sizeof(int));
        ShapeRecords.WriteOutline(writer, End.Records);
    }

    private static Dialect DialectOf(int version) => Dialect.OfShape(version == 1 ? 3 : 4);

    private SwfMorphPose Stored(SwfMorphPose pose) => Version == 1 ? pose with { EdgeBounds = default } : pose;
}
