namespace Vector.Swf;

/// <summary>The outlines of a font's glyphs, after a table of their offsets.</summary>
internal sealed class GlyphTable
{
    private readonly BitWriter encoded;
    private readonly List<int> starts = [];

    public GlyphTable(SwfList<SwfGlyph> glyphs, BitWriter owner)
    {
        encoded = new BitWriter { Owner = owner.Owner };
        foreach (var glyph in glyphs)
        {
            starts.Add(encoded.Length);
            ShapeRecords.WriteOutline(encoded, glyph.Outline, minimumFillWidth: 1);
        }
    }

    public bool NeedsWideOffsets => (starts.Count + 1) * sizeof(ushort) + encoded.Length > ushort.MaxValue;

    /// <summary>Offsets must ascend past the outline before, or a small file could name the same edges many times.</summary>
    public static SwfList<SwfList<SwfShapeRecord>> ReadOutlines(BitReader reader, int tableStart, SwfList<int> offsets) =>
    [
        .. offsets.Select(offset =>
        {
            if (offset < reader.Position - tableStart)
                throw reader.Corrupt("glyphs overlap");
            reader.Seek(tableStart + offset);
            return ShapeRecords.ReadOutline(reader);
        }),
    ];

    public void Write(BitWriter writer, bool isWide, bool hasEndOffset)
    {
        List<int> offsets = hasEndOffset ? [.. starts, encoded.Length] : starts;
        var tableLength = offsets.Count * (isWide ? sizeof(int) : sizeof(ushort));
        foreach (var start in offsets)
        {
            if (isWide)
                writer.WriteInt32(tableLength + start);
            else
                writer.WriteUInt16(tableLength + start, "the length of Glyphs");
        }

        writer.WriteBytes(encoded.Bytes);
    }
}
