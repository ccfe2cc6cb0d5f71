namespace Vector.Swf;

/// <summary>
/// Style tables and the edges that use them. All the fills are painted in the tables' order, then all the lines. A layer
/// starts with no style chosen, and with the pen where the layer before left it.
/// </summary>
/// <param name="Fills">The fills; the first has index 1.</param>
/// <param name="Lines">The line styles; the first has index 1.</param>
/// <param name="Records">The outline.</param>
public sealed record SwfShapeLayer(SwfList<SwfFill> Fills, SwfList<SwfLineStyle> Lines, SwfList<SwfShapeRecord> Records)
    : ISwfValue<SwfShapeLayer>
{
    internal IEnumerable<SwfFill> Paints => Fills.Concat(Lines.Select(line => line.Fill));

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Fills), new(Lines), new(Records)];

    internal static SwfList<SwfShapeLayer> ReadAll(BitReader reader)
    {
        var (layers, records) = (new List<SwfShapeLayer>(), new List<SwfShapeRecord>());
        while (true)
        {
            var (fills, lines) = (StyleTable.Read<SwfFill>(reader), StyleTable.Read<SwfLineStyle>(reader));
            var opening = ShapeRecords.Read(reader, IndexWidths.Read(reader), records);
            layers.Add(new(fills, lines, [.. records]));
            var (fill, line) = ShapeRecords.GreatestIndices(layers[^1].Records);
            reader.Expect(fill <= fills.Count && line <= lines.Count);
            if (opening is not { } change)
                return [.. layers];
            records = Opening(change);
        }
    }

    internal static void WriteAll(BitWriter writer, SwfList<SwfShapeLayer> layers)
    {
        writer.Require(layers.Count > 0, "Layers", "must not be empty");
        for (var index = 0; index < layers.Count; index++)
        {
            var widths = layers[index].WriteTablesAndRecords(writer);
            if (index < layers.Count - 1)
                ShapeRecords.WriteNewStyles(writer, widths);
        }

        ShapeRecords.WriteEnd(writer);
    }

    static SwfShapeLayer ISwfValue<SwfShapeLayer>.Read(BitReader reader) =>
        ReadAll(reader) is [var only] ? only : throw reader.Corrupt("the outline has several layers");

    void ISwfValue<SwfShapeLayer>.Write(BitWriter writer) => WriteAll(writer, [this]);

    /// <summary>
    /// The record that brings new tables can also move the pen and choose from them: that part opens the new layer.
    /// </summary>
    private static List<SwfShapeRecord> Opening(SwfShapeRecord change)
    {
        var (fill0, fill1, line) = (Chosen(change.Fill0), Chosen(change.Fill1), Chosen(change.LineStyle));
        if (change.Kind == SwfShapeRecordKind.Move)
            return [SwfShapeRecord.Move(change.X, change.Y, fill0, fill1, line)];
        return (fill0 ?? fill1 ?? line) is null ? [] : [SwfShapeRecord.Select(fill0, fill1, line)];

        static int? Chosen(int? index) => index == 0 ? null : index;
    }

    private IndexWidths WriteTablesAndRecords(BitWriter writer)
    {
        StyleTable.Write(writer, Fills, "Fills.Count");
        StyleTable.Write(writer, Lines, "Lines.Count");
        var (fill, line) = ShapeRecords.GreatestIndices(Records);
        var widths = new IndexWidths(
            Bits.Unsigned(writer.InRange(fill, 0, Fills.Count, "a record's Fill0 or Fill1")),
            Bits.Unsigned(writer.InRange(line, 0, Lines.Count, "a record's LineStyle")));
        ShapeRecords.Write(writer, widths, Records);
        return widths;
    }
}
