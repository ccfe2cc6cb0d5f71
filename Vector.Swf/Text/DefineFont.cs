namespace Vector.Swf;

/// <summary>
/// A font in the form that every version has: outlines alone, 1024 units to the em. <see cref="DefineFontInfo"/> names it.
/// </summary>
/// <param name="Id">From 1 to 65535.</param>
/// <param name="Glyphs">Glyphs whose codes are 0, in up to 64 KiB.</param>
public sealed record DefineFont(int Id, SwfList<SwfGlyph> Glyphs) : SwfDefinition(Id)
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.DefineFont;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Id), new(Glyphs)];

    internal static DefineFont Read(BitReader reader)
    {
        var (id, tableStart) = (reader.ReadId(), reader.Position);

        // There is no count: the first offset is the length of the table.
        var count = reader.Remaining == 0 ? 0 : reader.ReadUInt16() / sizeof(ushort);
        reader.Seek(tableStart);
        var outlines = GlyphTable.ReadOutlines(reader, tableStart, reader.ReadList(count, table => table.ReadUInt16()));
        return new(id, [.. outlines.Select(outline => new SwfGlyph(0, outline))]);
    }

    private protected override void WriteCharacter(BitWriter writer)
    {
        var areBare = Glyphs.All(glyph => glyph.Code == 0 && !glyph.HasLayout);
        writer.Require(areBare, "a glyph's Code, Advance or Bounds", "needs DefineFont2");
        new GlyphTable(Glyphs, writer).Write(writer, isWide: false, hasEndOffset: false);
    }
}
