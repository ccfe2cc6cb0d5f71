namespace Vector.Swf;

/// <summary>What an area or a line is painted with.</summary>
public abstract record SwfFill : ISwfValue<SwfFill>
{
    private protected SwfFill()
    {
    }

    /// <summary>The byte that says which kind of fill follows.</summary>
    internal abstract int TypeCode { get; }

    /// <inheritdoc/>
    public abstract IReadOnlyList<SwfField> GetFields();

    internal static IEnumerable<int> BitmapIds(IEnumerable<SwfFill> fills) =>
        fills.OfType<SwfBitmapFill>().Select(fill => fill.BitmapId).Where(id => id != SwfBitmapFill.NoBitmap);

    internal static int MinimumVersion(IEnumerable<SwfFill> fills) =>
        fills.Any(fill => fill is SwfGradientFill { NeedsVersion8: true }) ? 8 : 1;

    internal static SwfFormatException Unknown(BitReader reader, int type) => reader.Corrupt($"there is no fill of type {type}");

    static SwfFill ISwfValue<SwfFill>.Read(BitReader reader) => reader.ReadByte() switch
    {
        SwfSolidFill.Type => new SwfSolidFill(reader.Read<Rgba>()),
        var type when SwfGradientFill.IsType(type) => SwfGradientFill.Read(reader, type),
        var type when SwfBitmapFill.IsType(type) => SwfBitmapFill.Read(reader, type),
        var type => throw Unknown(reader, type),
    };

    void ISwfValue<SwfFill>.Write(BitWriter writer)
    {
        writer.WriteByte(TypeCode);
        WriteBody(writer);
    }

    private protected abstract void WriteBody(BitWriter writer);
}

/// <summary>One colour.</summary>
/// <param name="Color">Opaque before DefineShape3.</param>
public sealed record SwfSolidFill(Rgba Color) : SwfFill
{
    internal const byte Type = 0;

    internal override int TypeCode => Type;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Color)];

    private protected override void WriteBody(BitWriter writer) => writer.Write(Color);
}

/// <summary>A bitmap character.</summary>
/// <param name="BitmapId">The bitmap.</param>
/// <param name="Matrix">From its pixels to the shape's twips: a scale of 20 is its natural size.</param>
public sealed record SwfBitmapFill(int BitmapId, SwfMatrix Matrix) : SwfFill
{
    /// <summary>The authoring tool writes unused fills with this identifier.</summary>
    internal const int NoBitmap = ushort.MaxValue;

    private const int FirstType = 0x40;
    private const int ClippedFlag = 1;
    private const int HardFlag = 2;

    /// <summary>Whether the bitmap is tiled. By default its edge pixels stretch over the rest of the shape.</summary>
    public bool Repeats { get; init; }

    /// <summary>Whether pixels are blended when it is scaled; true by default.</summary>
    public bool IsSmooth { get; init; } = true;

    internal override int TypeCode => FirstType | (Repeats ? 0 : ClippedFlag) | (IsSmooth ? 0 : HardFlag);

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(BitmapId), new(Matrix), new(Repeats), new(IsSmooth)];

    internal static bool IsType(int type) => (type & ~(ClippedFlag | HardFlag)) == FirstType;

    internal static SwfBitmapFill Read(BitReader reader, int type) =>
        new(reader.ReadId(), reader.Read<SwfMatrix>()) { Repeats = (type & ClippedFlag) == 0, IsSmooth = (type & HardFlag) == 0 };

    private protected override void WriteBody(BitWriter writer)
    {
        writer.WriteId(BitmapId);
        writer.Write(Matrix);
    }
}
