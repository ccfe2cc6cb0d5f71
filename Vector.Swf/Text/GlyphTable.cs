namespace Vector.Swf;

/// <summary>The outlines of a font's glyphs, after a table of their offsets.</summary>
internal sealed class GlyphTable
{
    private readonly BitWriter _outlines;
    private readonly List<int> _starts = [];

    public GlyphTable(IEnumerable<SwfList<SwfShapeRecord>> outlines, BitWriter owner)
    {
        _outlines = new BitWriter { Owner = owner.Owner };
        foreach (var outline in outlines)
        {
            _starts.Add(_outlines.Length);
            ShapeRecords.WriteOutline(_outlines, outline, minimumFillWidth: 1);
        }
    }

    public bool NeedsWideOffsets => (_starts.Count + 1) * sizeof(ushort) + _outlines.Length > ushort.MaxValue;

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
        List<int> starts = hasEndOffset ? [.. _starts, _outlines.Length] : _starts;
        var tableLength = starts.Count * (isWide ? sizeof(int) : sizeof(ushort));
        foreach (var start in starts)
        {
            if (isWide)
                writer.WriteInt32(tableLength + start);
            else
                writer.WriteUInt16(tableLength + start, "the length of Glyphs");
        }

        writer.WriteBytes(_outlines.Bytes);
    }
}
