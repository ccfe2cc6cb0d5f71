namespace Vector.Swf;

/// <summary>The part of a glyph to align with pixels, in ems.</summary>
/// <param name="Left">Where it starts across.</param>
/// <param name="Width">How wide it is.</param>
/// <param name="Bottom">Where it starts upwards.</param>
/// <param name="Height">How tall it is.</param>
public readonly record struct SwfAlignZone(Half Left, Half Width, Half Bottom, Half Height) : ISwfValue<SwfAlignZone>
{
    private const int AxisCount = 2;
    private const int SpareBits = 6;

    /// <summary>Whether to leave the glyph unaligned across; false by default.</summary>
    public bool IgnoresX { get; init; }

    /// <summary>Whether to leave it unaligned upwards; false by default.</summary>
    public bool IgnoresY { get; init; }

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() =>
        [new(Left), new(Width), new(Bottom), new(Height), new(IgnoresX), new(IgnoresY)];

    static SwfAlignZone ISwfValue<SwfAlignZone>.Read(BitReader reader)
    {
        reader.Expect(reader.ReadByte() == AxisCount);
        var zone = new SwfAlignZone(Next(), Next(), Next(), Next());
        reader.ReadBits(SpareBits);
        return zone with { IgnoresY = !reader.ReadFlag(), IgnoresX = !reader.ReadFlag() };

        Half Next() => BitConverter.UInt16BitsToHalf((ushort)reader.ReadUInt16());
    }

    void ISwfValue<SwfAlignZone>.Write(BitWriter writer)
    {
        writer.WriteByte(AxisCount);
        foreach (var measure in (ReadOnlySpan<Half>)[Left, Width, Bottom, Height])
            writer.WriteUInt16(BitConverter.HalfToUInt16Bits(measure));
        writer.WriteBits(0, SpareBits);
        writer.WriteFlags(!IgnoresY, !IgnoresX);
    }
}

/// <summary>Hints for drawing a DefineFont3 sharply at small sizes.</summary>
/// <param name="FontId">The font.</param>
/// <param name="Weight">0 for thin stems, 1 for medium, 2 for thick.</param>
/// <param name="Zones">One for each glyph.</param>
public sealed record DefineFontAlignZones(int FontId, int Weight, SwfList<SwfAlignZone> Zones) : SwfTag
{
    private const int WeightBits = 2;
    private const int ZoneLength = 10;

    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.DefineFontAlignZones;

    internal override IEnumerable<int> UsedIds => [FontId];

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(FontId), new(Weight), new(Zones)];

    internal static DefineFontAlignZones Read(BitReader reader) =>
        new(reader.ReadId(), reader.ReadBits(WeightBits), reader.ReadList<SwfAlignZone>(reader.Remaining / ZoneLength));

    private protected override void WriteBody(BitWriter writer)
    {
        writer.WriteId(FontId);
        writer.WriteUnsigned(Weight, WeightBits);
        writer.WriteAll(Zones);
    }
}
