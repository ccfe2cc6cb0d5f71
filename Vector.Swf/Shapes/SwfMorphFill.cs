namespace Vector.Swf;

/// <summary>
/// A fill at the two ends of a morph. They may differ in colours, ratios, matrix and focal point, and in nothing else.
/// </summary>
/// <param name="Start">The fill at ratio 0.</param>
/// <param name="End">The fill at ratio 65535.</param>
public sealed record SwfMorphFill(SwfFill Start, SwfFill End) : ISwfValue<SwfMorphFill>
{
    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Start), new(End)];

    static SwfMorphFill ISwfValue<SwfMorphFill>.Read(BitReader reader) => reader.ReadByte() switch
    {
        SwfSolidFill.Type => ReadColors(reader),
        var type when SwfGradientFill.IsType(type) => ReadGradients(reader, type),
        var type when SwfBitmapFill.IsType(type) => ReadBitmaps(reader, type),
        var type => throw SwfFill.Unknown(reader, type),
    };

    void ISwfValue<SwfMorphFill>.Write(BitWriter writer)
    {
        writer.WriteByte(Start.TypeCode);
        WriteBody(writer);
    }

    internal static SwfMorphFill ReadColors(BitReader reader) =>
        new(new SwfSolidFill(reader.Read<Rgba>()), new SwfSolidFill(reader.Read<Rgba>()));

    internal void WriteBody(BitWriter writer)
    {
        switch (Start, End)
        {
            case (SwfSolidFill start, SwfSolidFill end):
                writer.WriteAll<Rgba>([start.Color, end.Color]);
                break;
            case (SwfBitmapFill start, SwfBitmapFill end) when start with { Matrix = end.Matrix } == end:
                writer.WriteId(start.BitmapId);
                writer.WriteAll<SwfMatrix>([start.Matrix, end.Matrix]);
                break;
            case (SwfGradientFill start, SwfGradientFill end) when Modes(start) == Modes(end):
                WriteGradients(writer, start, end);
                break;
            default:
                throw writer.Refusal(
                    "a fill's End", "must be of the same kind as its Start, with as many stops or the same bitmap");
        }
    }

    private static (SwfGradientKind, SwfSpread, bool, int) Modes(SwfGradientFill fill) =>
        (fill.Kind, fill.Spread, fill.IsLinearRgb, fill.Stops.Count);

    private static SwfMorphFill ReadBitmaps(BitReader reader, int type)
    {
        var start = SwfBitmapFill.Read(reader, type);
        return new(start, start with { Matrix = reader.Read<SwfMatrix>() });
    }

    private static SwfMorphFill ReadGradients(BitReader reader, int type)
    {
        var (startMatrix, endMatrix) = (reader.Read<SwfMatrix>(), reader.Read<SwfMatrix>());
        var (fill, count) = SwfGradientFill.ReadModes(reader, type, startMatrix);
        var pairs = reader.ReadList(count, stops => (Start: stops.Read<SwfGradientStop>(), End: stops.Read<SwfGradientStop>()));
        return new(
            (fill with { Stops = [.. pairs.Select(pair => pair.Start)] }).ReadFocalPoint(reader),
            (fill with { Stops = [.. pairs.Select(pair => pair.End)], Matrix = endMatrix }).ReadFocalPoint(reader));
    }

    private static void WriteGradients(BitWriter writer, SwfGradientFill start, SwfGradientFill end)
    {
        writer.WriteAll<SwfMatrix>([start.Matrix, end.Matrix]);
        start.WriteModes(writer);
        foreach (var (first, last) in start.Stops.Zip(end.Stops))
            writer.WriteAll<SwfGradientStop>([first, last]);
        start.WriteFocalPoint(writer);
        end.WriteFocalPoint(writer);
    }
}
