namespace Vector.Swf;

/// <summary>A colour with straight alpha. A tag that has no alpha refuses one that is not opaque.</summary>
/// <param name="Red">From 0 to 255.</param>
/// <param name="Green">From 0 to 255.</param>
/// <param name="Blue">From 0 to 255.</param>
/// <param name="Alpha">From 0, clear, to 255, opaque.</param>
public readonly record struct Rgba(byte Red, byte Green, byte Blue, byte Alpha = 255) : ISwfValue<Rgba>
{
    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Red), new(Green), new(Blue), new(Alpha)];

    /// <summary>The colour as #rrggbb, or #rrggbbaa when it is not opaque.</summary>
    public override string ToString() => $"#{Red:x2}{Green:x2}{Blue:x2}{(Alpha == byte.MaxValue ? "" : $"{Alpha:x2}")}";

    static Rgba ISwfValue<Rgba>.Read(BitReader reader) =>
        new(reader.ReadByte(), reader.ReadByte(), reader.ReadByte(), reader.Dialect.HasAlpha ? reader.ReadByte() : byte.MaxValue);

    void ISwfValue<Rgba>.Write(BitWriter writer)
    {
        writer.WriteBytes([Red, Green, Blue]);
        if (writer.Dialect.HasAlpha)
            writer.WriteByte(Alpha);
        else
            writer.Require(Alpha == byte.MaxValue, nameof(Alpha), "must be 255, as this tag has no alpha");
    }
}
