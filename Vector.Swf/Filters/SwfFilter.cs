namespace Vector.Swf;

/// <summary>An effect on an object's picture. Sizes are pixels of the stage, whatever the object's matrix.</summary>
public abstract record SwfFilter : ISwfValue<SwfFilter>
{
    private protected SwfFilter()
    {
    }

    private protected enum Kind
    {
        DropShadow,
        Blur,
        Glow,
        Bevel,
        GradientGlow,
        Convolution,
        ColorMatrix,
        GradientBevel,
    }

    private protected abstract Kind Code { get; }

    /// <inheritdoc/>
    public abstract IReadOnlyList<SwfField> GetFields();

    internal static SwfList<SwfFilter> ReadAll(BitReader reader) => reader.ReadList<SwfFilter>(reader.ReadByte());

    internal static void WriteAll(BitWriter writer, SwfList<SwfFilter> filters)
    {
        writer.WriteByte(filters.Count, "Filters.Count");
        writer.WriteAll(filters);
    }

    static SwfFilter ISwfValue<SwfFilter>.Read(BitReader reader) => (Kind)reader.ReadByte() switch
    {
        Kind.DropShadow => SwfDropShadow.Read(reader),
        Kind.Blur => SwfBlur.Read(reader),
        Kind.Glow => SwfGlow.Read(reader),
        Kind.Bevel => SwfBevel.Read(reader),
        Kind.GradientGlow => SwfGradientFilter.Read(reader, isBevel: false),
        Kind.Convolution => SwfConvolution.Read(reader),
        Kind.ColorMatrix => SwfColorMatrix.Read(reader),
        Kind.GradientBevel => SwfGradientFilter.Read(reader, isBevel: true),
        var other => throw reader.Corrupt($"there is no filter of type {other}"),
    };

    void ISwfValue<SwfFilter>.Write(BitWriter writer)
    {
        writer.WriteByte((int)Code);
        WriteBody(writer);
    }

    private protected abstract void WriteBody(BitWriter writer);
}
