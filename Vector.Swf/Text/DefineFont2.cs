namespace Vector.Swf;

/// <summary>A font with a name and character codes: DefineFont2, or the finer DefineFont3.</summary>
/// <param name="Id">From 1 to 65535.</param>
/// <param name="Name">The family, in up to 255 bytes.</param>
/// <param name="Glyphs">In ascending order of code. Text refers to them by their place here, from 0.</param>
public sealed record DefineFont2(int Id, string Name, SwfList<SwfGlyph> Glyphs) : SwfDefinition(Id)
{
    private const int WideCodesFlag = 0x04;
    private const int WideOffsetsFlag = 0x08;
    private const int LayoutFlag = 0x80;
    private const int LayoutFlags = WideCodesFlag | WideOffsetsFlag | LayoutFlag;

    /// <summary>Which tag is written: 2, with 1024 units to the em, or by default 3, with 20480.</summary>
    public int Version { get; init; } = 3;

    /// <summary>None by default.</summary>
    public SwfFontTraits Traits { get; init; }

    /// <summary>The language that guides line breaking, from 1 to 5; 0, the default, is none.</summary>
    public byte Language { get; init; }

    /// <summary>The metrics for editable text; null by default.</summary>
    public SwfFontLayout? Layout { get; init; }

    /// <inheritdoc/>
    public override SwfTagCode Code => Version == 2 ? SwfTagCode.DefineFont2 : SwfTagCode.DefineFont3;

    private IEnumerable<int> Codes =>
        Glyphs.Select(glyph => glyph.Code).Concat((Layout?.Kerning ?? []).Select(pair => Math.Max(pair.Left, pair.Right)));

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() =>
        [new(Id), new(Name), new(Traits), new(Language), new(Layout), new(Glyphs)];

    internal static DefineFont2 Read(BitReader reader, int version)
    {
        var (id, flags, language) = (reader.ReadId(), reader.ReadByte(), reader.ReadByte());
        var coding = new CharacterCoding((flags & WideCodesFlag) != 0);
        var font = new DefineFont2(id, reader.ReadCountedString(), ReadGlyphs(reader, coding, (flags & WideOffsetsFlag) != 0))
        {
            Version = version,
            Traits = (SwfFontTraits)(flags & ~LayoutFlags),
            Language = language,
        };
        return (flags & LayoutFlag) == 0 ? font : font.ReadLayout(reader, coding);
    }

    private protected override void WriteCharacter(BitWriter writer)
    {
        writer.InRange(Version, 2, 3);
        writer.Require(((int)Traits & LayoutFlags) == 0, nameof(Traits), "holds a flag that is not a trait");
        var table = new GlyphTable(Glyphs, writer);
        var coding = CharacterCoding.For(Traits, Codes, isAlwaysWide: Version == 3);
        var flags = (coding.IsWide ? WideCodesFlag : 0) | (table.NeedsWideOffsets ? WideOffsetsFlag : 0)
            | (Layout is null ? 0 : LayoutFlag);
        writer.WriteByte((int)Traits | flags, nameof(Traits));
        writer.WriteByte(Language);
        writer.WriteCountedString(Name);
        writer.WriteUInt16(Glyphs.Count);
        table.Write(writer, table.NeedsWideOffsets, hasEndOffset: true);
        foreach (var glyph in Glyphs)
            coding.Write(writer, glyph.Code);

        if (Layout is not null)
            WriteLayout(writer, Layout, coding);
        else
            writer.Require(!Glyphs.Any(glyph => glyph.HasLayout), "a glyph's Advance or Bounds", "needs a Layout");
    }

    private static SwfList<SwfGlyph> ReadGlyphs(BitReader reader, CharacterCoding coding, bool hasWideOffsets)
    {
        var (count, tableStart) = (reader.ReadUInt16(), reader.Position);

        // A font with no glyphs may leave out the offset of its codes too.
        if (count == 0 && reader.Remaining == 0)
            return [];

        var (offsets, codesOffset) = (reader.ReadList(count, ReadOffset), ReadOffset(reader));
        var outlines = GlyphTable.ReadOutlines(reader, tableStart, offsets);
        if (count > 0)
            reader.Seek(tableStart + codesOffset);
        return [.. outlines.Select(outline => new SwfGlyph(coding.Read(reader), outline))];

        int ReadOffset(BitReader table) => hasWideOffsets ? table.ReadInt32() : table.ReadUInt16();
    }

    /// <summary>Some tools end the tag before the bounds or the kerning, which players do not need.</summary>
    private DefineFont2 ReadLayout(BitReader reader, CharacterCoding coding)
    {
        var layout = new SwfFontLayout(reader.ReadUInt16(), reader.ReadUInt16(), reader.ReadInt16());
        SwfList<SwfGlyph> glyphs = [.. Glyphs.Select(glyph => glyph with { Advance = reader.ReadUInt16() })];
        if (reader.Remaining > 0)
            glyphs = [.. glyphs.Select(glyph => glyph with { Bounds = reader.Read<SwfRect>() })];
        var kerning = reader.ReadList(
            reader.Remaining > 0 ? reader.ReadUInt16() : 0,
            pairs => new SwfKerning(coding.Read(pairs), coding.Read(pairs), pairs.ReadInt16()));
        return this with { Glyphs = glyphs, Layout = layout with { Kerning = kerning } };
    }

    private void WriteLayout(BitWriter writer, SwfFontLayout layout, CharacterCoding coding)
    {
        writer.WriteUInt16(layout.Ascent);
        writer.WriteUInt16(layout.Descent);
        writer.WriteInt16(layout.Leading);
        foreach (var glyph in Glyphs)
            writer.WriteUInt16(glyph.Advance);
        foreach (var glyph in Glyphs)
            writer.Write(glyph.Bounds);
        writer.WriteUInt16(layout.Kerning.Count);
        foreach (var pair in layout.Kerning)
        {
            coding.Write(writer, pair.Left);
            coding.Write(writer, pair.Right);
            writer.WriteInt16(pair.Adjustment);
        }
    }
}
