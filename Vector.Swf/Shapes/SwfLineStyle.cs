namespace Vector.Swf;

/// <summary>How a line ends.</summary>
public enum SwfCap
{
    /// <summary>With half a disc.</summary>
    Round,

    /// <summary>At its end point.</summary>
    Butt,

    /// <summary>With half a square.</summary>
    Square,
}

/// <summary>How a line turns a corner.</summary>
public enum SwfJoin
{
    /// <summary>With an arc.</summary>
    Round,

    /// <summary>With the corner cut off.</summary>
    Bevel,

    /// <summary>With a point, cut off at the limit.</summary>
    Miter,
}

/// <summary>A pen. Before DefineShape4 it has only a width and a solid colour, and its caps and joins are round.</summary>
/// <param name="Width">In twips, up to 65535. Players draw nothing thinner than a pixel.</param>
/// <param name="Fill">What it paints with.</param>
public sealed record SwfLineStyle(int Width, SwfFill Fill) : ISwfValue<SwfLineStyle>
{
    private const int ChoiceBits = 2;
    private const int SpareBits = 5;

    /// <summary>A pen of one colour.</summary>
    public SwfLineStyle(int width, Rgba color) : this(width, new SwfSolidFill(color))
    {
    }

    /// <summary>Round by default.</summary>
    public SwfCap StartCap { get; init; }

    /// <summary>Round by default.</summary>
    public SwfCap EndCap { get; init; }

    /// <summary>Round by default.</summary>
    public SwfJoin Join { get; init; }

    /// <summary>The limit of a miter join, under 256; 0 by default, and for the other joins.</summary>
    public Fixed8 MiterLimit { get; init; }

    /// <summary>Whether the width ignores horizontal scaling; false by default.</summary>
    public bool NoHorizontalScale { get; init; }

    /// <summary>Whether the width ignores vertical scaling; false by default.</summary>
    public bool NoVerticalScale { get; init; }

    /// <summary>Whether points are moved to whole pixels; false by default.</summary>
    public bool PixelHinting { get; init; }

    /// <summary>Whether a line that ends where it began has caps rather than a join; false by default.</summary>
    public bool NoClose { get; init; }

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() =>
    [
        new(Width), new(Fill), new(StartCap), new(EndCap), new(Join), new(MiterLimit), new(NoHorizontalScale),
        new(NoVerticalScale), new(PixelHinting), new(NoClose),
    ];

    /// <summary>Reads what lies between the width and the paint.</summary>
    internal static (SwfLineStyle Pen, bool HasFill) ReadPen(BitReader reader, int width)
    {
        var (startCap, join, hasFill) = (ReadChoice(reader), ReadChoice(reader), reader.ReadFlag());
        var (noHorizontalScale, noVerticalScale, pixelHinting) = (reader.ReadFlag(), reader.ReadFlag(), reader.ReadFlag());
        reader.ReadBits(SpareBits);
        var pen = new SwfLineStyle(width, default(Rgba))
        {
            StartCap = (SwfCap)startCap,
            Join = (SwfJoin)join,
            NoHorizontalScale = noHorizontalScale,
            NoVerticalScale = noVerticalScale,
            PixelHinting = pixelHinting,
            NoClose = reader.ReadFlag(),
            EndCap = (SwfCap)ReadChoice(reader),
            MiterLimit = (SwfJoin)join == SwfJoin.Miter ? reader.ReadUnsignedFixed8() : 0,
        };
        return (pen, hasFill);
    }

    internal void WritePen(BitWriter writer)
    {
        if (writer.Dialect.ShapeVersion < 4)
        {
            var isPlain = Fill is SwfSolidFill && this == new SwfLineStyle(Width, Fill);
            writer.Require(
                isPlain, "a line's Fill, StartCap, EndCap, Join and flags", "must be solid, round and unset in this tag");
            return;
        }

        WriteChoice(writer, (int)StartCap, nameof(StartCap));
        WriteChoice(writer, (int)Join, nameof(Join));
        writer.WriteFlags(Fill is not SwfSolidFill, NoHorizontalScale, NoVerticalScale, PixelHinting);
        writer.WriteBits(0, SpareBits);
        writer.WriteFlags(NoClose);
        WriteChoice(writer, (int)EndCap, nameof(EndCap));
        if (Join == SwfJoin.Miter)
            writer.WriteUnsignedFixed8(MiterLimit);
        else
            writer.Require(MiterLimit == default, nameof(MiterLimit), "needs a miter join");
    }

    static SwfLineStyle ISwfValue<SwfLineStyle>.Read(BitReader reader)
    {
        var width = reader.ReadUInt16();
        if (reader.Dialect.ShapeVersion < 4)
            return new(width, reader.Read<Rgba>());
        var (pen, hasFill) = ReadPen(reader, width);
        return pen with { Fill = hasFill ? reader.Read<SwfFill>() : new SwfSolidFill(reader.Read<Rgba>()) };
    }

    void ISwfValue<SwfLineStyle>.Write(BitWriter writer)
    {
        writer.WriteUInt16(Width);
        WritePen(writer);
        if (Fill is SwfSolidFill solid)
            writer.Write(solid.Color);
        else
            writer.Write(Fill);
    }

    private static int ReadChoice(BitReader reader)
    {
        var choice = reader.ReadBits(ChoiceBits);
        reader.Expect(choice <= (int)SwfCap.Square);
        return choice;
    }

    private static void WriteChoice(BitWriter writer, int choice, string field) =>
        writer.WriteBits(writer.InRange(choice, 0, (int)SwfCap.Square, field), ChoiceBits);
}
