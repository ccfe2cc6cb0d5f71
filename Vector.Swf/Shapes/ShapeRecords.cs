using static Vector.Swf.SwfRect;

namespace Vector.Swf;

/// <summary>The widths of style indices, which are written before the records that use them.</summary>
internal readonly record struct IndexWidths(int Fill, int Line)
{
    private const int WidthBits = 4;

    public static IndexWidths Read(BitReader reader) => new(reader.ReadBits(WidthBits), reader.ReadBits(WidthBits));

    public void Write(BitWriter writer)
    {
        writer.WriteBits(Fill, WidthBits);
        writer.WriteBits(Line, WidthBits);
    }
}

/// <summary>Packs and unpacks the steps of an outline.</summary>
internal static class ShapeRecords
{
    private const int StyleFlagBits = 5;
    private const int EdgeWidthBits = 4;
    private const int MinEdgeWidth = 2;
    private const int MaxEdgeWidth = MinEdgeWidth + (1 << EdgeWidthBits) - 1;
    private const int StraightEdge = 0b11 << EdgeWidthBits;
    private const int CurvedEdge = 0b10 << EdgeWidthBits;

    [Flags]
    private enum Changes
    {
        None = 0,
        Move = 1,
        Fill0 = 2,
        Fill1 = 4,
        Line = 8,
        NewStyles = 16,
    }

    public static (int Fill, int Line) GreatestIndices(SwfList<SwfShapeRecord> records)
    {
        var (fill, line) = (0, 0);
        foreach (ref readonly var record in records.AsSpan())
        {
            if (record.Kind < SwfShapeRecordKind.Move)
                continue;
            fill = Math.Max(fill, Math.Max(record.Fill0 ?? 0, record.Fill1 ?? 0));
            line = Math.Max(line, record.LineStyle ?? 0);
        }

        return (fill, line);
    }

    /// <summary>Reads an outline that has no tables of its own: a glyph's or a morph shape's.</summary>
    public static SwfList<SwfShapeRecord> ReadOutline(BitReader reader)
    {
        var records = new List<SwfShapeRecord>();
        if (Read(reader, IndexWidths.Read(reader), records) is not null)
            throw reader.Corrupt("a glyph or morph shape brings new styles");
        return [.. records];
    }

    public static void WriteOutline(BitWriter writer, SwfList<SwfShapeRecord> records, int minimumFillWidth = 0)
    {
        var (fill, line) = GreatestIndices(records);
        var widths = new IndexWidths(Math.Max(minimumFillWidth, Bits.Unsigned(fill)), Bits.Unsigned(line));
        Write(writer, widths, records);
        WriteEnd(writer);
    }

    /// <summary>Reads up to the end of the outline, giving null, or up to a record that brings new styles, giving that.</summary>
    public static SwfShapeRecord? Read(BitReader reader, IndexWidths widths, List<SwfShapeRecord> records)
    {
        while (true)
        {
            if (reader.ReadFlag())
            {
                records.Add(ReadEdge(reader));
                continue;
            }

            var changes = (Changes)reader.ReadBits(StyleFlagBits);
            if (changes != Changes.None && !changes.HasFlag(Changes.NewStyles))
            {
                records.Add(ReadChange(reader, widths, changes));
                continue;
            }

            var opening = changes == Changes.None ? default(SwfShapeRecord?) : ReadChange(reader, widths, changes);
            reader.Align();
            return opening;
        }
    }

    public static void Write(BitWriter writer, IndexWidths widths, SwfList<SwfShapeRecord> records)
    {
        widths.Write(writer);
        foreach (ref readonly var record in records.AsSpan())
        {
            if (record.Kind == SwfShapeRecordKind.Line)
                WriteLine(writer, writer.Signed(record.X, MaxEdgeWidth), writer.Signed(record.Y, MaxEdgeWidth));
            else if (record.Kind == SwfShapeRecordKind.Curve)
                WriteCurve(writer, record);
            else
                WriteChange(writer, widths, record, Changes.None);
        }
    }

    /// <summary>Players keep the old indices across new tables, so all three are cleared.</summary>
    public static void WriteNewStyles(BitWriter writer, IndexWidths widths) =>
        WriteChange(writer, widths, SwfShapeRecord.Select(0, 0, 0), Changes.NewStyles);

    public static void WriteEnd(BitWriter writer)
    {
        writer.WriteBits((int)Changes.None, 1 + StyleFlagBits);
        writer.Align();
    }

    private static SwfShapeRecord ReadEdge(BitReader reader)
    {
        var (isStraight, width) = (reader.ReadFlag(), reader.ReadBits(EdgeWidthBits) + MinEdgeWidth);
        if (!isStraight)
            return SwfShapeRecord.Curve(Next(), Next(), Next(), Next());
        if (reader.ReadFlag())
            return SwfShapeRecord.Line(Next(), Next());
        return reader.ReadFlag() ? SwfShapeRecord.Line(0, Next()) : SwfShapeRecord.Line(Next(), 0);

        int Next() => reader.ReadSigned(width);
    }

    private static void WriteLine(BitWriter writer, int x, int y)
    {
        var width = Math.Max(MinEdgeWidth, Bits.Signed(x, y));
        writer.WriteBits(StraightEdge | (width - MinEdgeWidth), 2 + EdgeWidthBits);
        if (x != 0 && y != 0)
        {
            writer.WriteBits(1, 1);
            writer.WriteBits(x, width);
            writer.WriteBits(y, width);
            return;
        }

        writer.WriteFlags(false, y != 0);
        writer.WriteBits(x + y, width);
    }

    private static void WriteCurve(BitWriter writer, in SwfShapeRecord record)
    {
        var width = Math.Max(
            Math.Max(MinEdgeWidth, Bits.Signed(writer.Signed(record.X, MaxEdgeWidth), writer.Signed(record.Y, MaxEdgeWidth))),
            Bits.Signed(writer.Signed(record.ControlX, MaxEdgeWidth), writer.Signed(record.ControlY, MaxEdgeWidth)));
        writer.WriteBits(CurvedEdge | (width - MinEdgeWidth), 2 + EdgeWidthBits);
        writer.WriteBits(record.ControlX, width);
        writer.WriteBits(record.ControlY, width);
        writer.WriteBits(record.X, width);
        writer.WriteBits(record.Y, width);
    }

    private static SwfShapeRecord ReadChange(BitReader reader, IndexWidths widths, Changes changes)
    {
        var width = changes.HasFlag(Changes.Move) ? reader.ReadBits(WidthBits) : 0;
        var (x, y) = (reader.ReadSigned(width), reader.ReadSigned(width));
        int? fill0 = changes.HasFlag(Changes.Fill0) ? reader.ReadBits(widths.Fill) : null;
        int? fill1 = changes.HasFlag(Changes.Fill1) ? reader.ReadBits(widths.Fill) : null;
        int? line = changes.HasFlag(Changes.Line) ? reader.ReadBits(widths.Line) : null;
        if (changes.HasFlag(Changes.Move))
            return SwfShapeRecord.Move(x, y, fill0, fill1, line);
        return changes == Changes.NewStyles ? default : SwfShapeRecord.Select(fill0, fill1, line);
    }

    private static void WriteChange(BitWriter writer, IndexWidths widths, in SwfShapeRecord record, Changes changes)
    {
        var moves = record.Kind == SwfShapeRecordKind.Move;
        writer.WriteFlags(
            false, changes == Changes.NewStyles, record.LineStyle.HasValue, record.Fill1.HasValue, record.Fill0.HasValue, moves);
        if (moves)
            writer.WritePacked(WidthBits, writer.Signed(record.X, MaxWidth), writer.Signed(record.Y, MaxWidth));
        if (record.Fill0 is { } fill0)
            writer.WriteBits(fill0, widths.Fill);
        if (record.Fill1 is { } fill1)
            writer.WriteBits(fill1, widths.Fill);
        if (record.LineStyle is { } line)
            writer.WriteBits(line, widths.Line);
    }
}
