namespace Vector.Swf;

/// <summary>Static text: glyphs of fonts defined before it, at fixed places.</summary>
/// <param name="Id">From 1 to 65535.</param>
/// <param name="Bounds">All that it paints, after <paramref name="Matrix"/>.</param>
/// <param name="Matrix">From the records' twips to the character's.</param>
/// <param name="Records">Its runs.</param>
public sealed record DefineText(int Id, SwfRect Bounds, SwfMatrix Matrix, SwfList<SwfTextRecord> Records) : SwfDefinition(Id)
{
    private const int MaxFieldWidth = 32;

    /// <summary>Which tag is written: 1, or by default 2, whose colours have alpha.</summary>
    public int Version { get; init; } = 2;

    /// <inheritdoc/>
    public override SwfTagCode Code => Version == 1 ? SwfTagCode.DefineText : SwfTagCode.DefineText2;

    internal override IEnumerable<int> UsedIds => Records.Select(record => record.Font?.FontId).OfType<int>();

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Id), new(Bounds), new(Matrix), new(Records)];

    internal static DefineText Read(BitReader reader, int version)
    {
        reader.Dialect = version == 1 ? Dialect.Opaque : Dialect.Richest;
        var (id, bounds, matrix) = (reader.ReadId(), reader.Read<SwfRect>(), reader.Read<SwfMatrix>());
        var (indexWidth, advanceWidth) = (reader.ReadByte(), reader.ReadByte());
        if (Math.Max(indexWidth, advanceWidth) > MaxFieldWidth)
            throw reader.Corrupt($"glyphs have fields of more than {MaxFieldWidth} bits");

        var records = new List<SwfTextRecord>();
        while (reader.PeekByte() != 0)
            records.Add(SwfTextRecord.Read(reader, indexWidth, advanceWidth));
        return new(id, bounds, matrix, [.. records]) { Version = version };
    }

    private protected override void WriteCharacter(BitWriter writer)
    {
        writer.Dialect = writer.InRange(Version, 1, 2) == 1 ? Dialect.Opaque : Dialect.Richest;
        writer.Write(Bounds);
        writer.Write(Matrix);

        var glyphs = Records.SelectMany(record => record.Glyphs).DefaultIfEmpty().ToList();
        var indexWidth = glyphs.Max(glyph => Bits.Unsigned(glyph.Index));
        var advanceWidth = glyphs.Max(glyph => Bits.Signed(glyph.Advance));
        writer.WriteByte(indexWidth);
        writer.WriteByte(advanceWidth);
        foreach (var record in Records)
            record.Write(writer, indexWidth, advanceWidth);
        writer.WriteByte(0);
    }
}
