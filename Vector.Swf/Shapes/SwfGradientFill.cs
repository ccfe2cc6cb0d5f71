namespace Vector.Swf;

/// <summary>The geometry of a gradient, in a square from -16384 to 16384 twips.</summary>
public enum SwfGradientKind
{
    /// <summary>From the square's left side to its right.</summary>
    Linear = 0,

    /// <summary>From the centre to the inscribed circle.</summary>
    Radial = 2,

    /// <summary>From a point on the x axis to the inscribed circle; from version 8.</summary>
    Focal = 3,
}

/// <summary>What lies beyond the ends of a gradient.</summary>
public enum SwfSpread
{
    /// <summary>The end colours.</summary>
    Pad,

    /// <summary>The gradient, to and fro; from version 8.</summary>
    Reflect,

    /// <summary>The gradient again; from version 8.</summary>
    Repeat,
}

/// <summary>A colour of a gradient.</summary>
/// <param name="Ratio">Its place, from 0 to 255.</param>
/// <param name="Color">Opaque before DefineShape3.</param>
public readonly record struct SwfGradientStop(byte Ratio, Rgba Color) : ISwfValue<SwfGradientStop>
{
    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Ratio), new(Color)];

    static SwfGradientStop ISwfValue<SwfGradientStop>.Read(BitReader reader) => new(reader.ReadByte(), reader.Read<Rgba>());

    void ISwfValue<SwfGradientStop>.Write(BitWriter writer)
    {
        writer.WriteByte(Ratio);
        writer.Write(Color);
    }
}

/// <summary>A blend of colours.</summary>
/// <param name="Kind">Its geometry.</param>
/// <param name="Matrix">From the gradient's square to the shape's twips.</param>
/// <param name="Stops">In ascending order: up to 15, or 8 before version 8.</param>
public sealed record SwfGradientFill(SwfGradientKind Kind, SwfMatrix Matrix, SwfList<SwfGradientStop> Stops) : SwfFill
{
    private const int FirstType = 0x10;
    private const int ModeBits = 2;
    private const int CountBits = 4;
    private const int MaxStopsBeforeVersion8 = 8;

    /// <summary><see cref="SwfSpread.Pad"/> by default.</summary>
    public SwfSpread Spread { get; init; }

    /// <summary>Whether colours are mixed in linear light, from version 8; false by default.</summary>
    public bool IsLinearRgb { get; init; }

    /// <summary>Where a focal gradient starts, from -1 to 1 along the x axis; 0 by default, and for the other kinds.</summary>
    public Fixed8 FocalPoint { get; init; }

    internal override int TypeCode => FirstType + (int)Kind;

    internal bool NeedsVersion8 =>
        Kind == SwfGradientKind.Focal || Spread != SwfSpread.Pad || IsLinearRgb || Stops.Count > MaxStopsBeforeVersion8;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() =>
        [new(Kind), new(Matrix), new(Spread), new(IsLinearRgb), new(FocalPoint), new(Stops)];

    internal static bool IsType(int type) => Enum.IsDefined((SwfGradientKind)(type - FirstType));

    internal static SwfGradientFill Read(BitReader reader, int type)
    {
        var (fill, count) = ReadModes(reader, type, reader.Read<SwfMatrix>());
        return (fill with { Stops = reader.ReadList<SwfGradientStop>(count) }).ReadFocalPoint(reader);
    }

    /// <summary>Players take the reserved spread as pad, and the reserved interpolations as ordinary.</summary>
    internal static (SwfGradientFill Fill, int StopCount) ReadModes(BitReader reader, int type, SwfMatrix matrix)
    {
        var fill = new SwfGradientFill((SwfGradientKind)(type - FirstType), matrix, [])
        {
            Spread = (SwfSpread)reader.ReadBits(ModeBits) is <= SwfSpread.Repeat and var spread ? spread : SwfSpread.Pad,
            IsLinearRgb = reader.ReadBits(ModeBits) == 1,
        };
        return (fill, reader.ReadBits(CountBits));
    }

    internal SwfGradientFill ReadFocalPoint(BitReader reader) =>
        Kind == SwfGradientKind.Focal ? this with { FocalPoint = reader.ReadFixed8() } : this;

    internal void WriteModes(BitWriter writer)
    {
        writer.Require(Enum.IsDefined(Kind), nameof(Kind), "must be linear, radial or focal");
        writer.WriteBits(writer.InRange((int)Spread, 0, (int)SwfSpread.Repeat, nameof(Spread)), ModeBits);
        writer.WriteBits(IsLinearRgb ? 1 : 0, ModeBits);
        writer.WriteUnsigned(Stops.Count, CountBits);
    }

    internal void WriteFocalPoint(BitWriter writer)
    {
        if (Kind == SwfGradientKind.Focal)
            writer.WriteFixed8(FocalPoint);
        else
            writer.Require(FocalPoint == default, nameof(FocalPoint), "needs a focal gradient");
    }

    private protected override void WriteBody(BitWriter writer)
    {
        writer.Write(Matrix);
        WriteModes(writer);
        writer.WriteAll(Stops);
        WriteFocalPoint(writer);
    }
}
