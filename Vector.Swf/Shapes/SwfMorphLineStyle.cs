namespace Vector.Swf;

/// <summary>A pen at the two ends of a morph.</summary>
/// <param name="Start">The pen at ratio 0.</param>
/// <param name="EndWidth">Its width at ratio 65535, in twips.</param>
/// <param name="EndFill">Its paint there, of the same kind as at the start.</param>
public sealed record SwfMorphLineStyle(SwfLineStyle Start, int EndWidth, SwfFill EndFill) : ISwfValue<SwfMorphLineStyle>
{
    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Start), new(EndWidth), new(EndFill)];

    static SwfMorphLineStyle ISwfValue<SwfMorphLineStyle>.Read(BitReader reader)
    {
        var (startWidth, endWidth) = (reader.ReadUInt16(), reader.ReadUInt16());
        var (pen, hasFill) = reader.Dialect.ShapeVersion < 4
            ? (new SwfLineStyle(startWidth, default(Rgba)), false)
            : SwfLineStyle.ReadPen(reader, startWidth);
        var fill = hasFill ? reader.Read<SwfMorphFill>() : SwfMorphFill.ReadColors(reader);
        return new(pen with { Fill = fill.Start }, endWidth, fill.End);
    }

    void ISwfValue<SwfMorphLineStyle>.Write(BitWriter writer)
    {
        writer.WriteUInt16(Start.Width);
        writer.WriteUInt16(EndWidth);
        Start.WritePen(writer);

        var fill = new SwfMorphFill(Start.Fill, EndFill);
        if (Start.Fill is SwfSolidFill)
            fill.WriteBody(writer);
        else
            writer.Write(fill);
    }
}
