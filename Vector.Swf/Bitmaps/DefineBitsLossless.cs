namespace Vector.Swf;

/// <summary>How the pixels of a lossless bitmap are laid out. Rows are padded to four bytes.</summary>
public enum SwfPixelFormat
{
    /// <summary>A palette of RGB, or with alpha premultiplied RGBA, then a byte a pixel.</summary>
    Palette = 3,

    /// <summary>Two bytes a pixel, five bits a channel; never with alpha.</summary>
    Rgb15 = 4,

    /// <summary>Four bytes a pixel: alpha, then premultiplied red, green and blue.</summary>
    Argb32 = 5,
}

/// <summary>A bitmap compressed with zlib. <see cref="FromPixels"/> makes one.</summary>
/// <param name="Id">From 1 to 65535.</param>
/// <param name="Format">The layout of the pixels.</param>
/// <param name="Width">In pixels, up to 65535.</param>
/// <param name="Height">In pixels, up to 65535.</param>
/// <param name="CompressedPixels">A zlib stream of the palette, if there is one, and the rows.</param>
public sealed record DefineBitsLossless(int Id, SwfPixelFormat Format, int Width, int Height, SwfList<byte> CompressedPixels)
    : SwfDefinition(Id)
{
    /// <summary>Whether there is alpha, which makes the tag DefineBitsLossless2; false by default.</summary>
    public bool HasAlpha { get; init; }

    /// <summary>The number of colours in the palette, up to 256; 0 by default, and for the other formats.</summary>
    public int PaletteLength { get; init; }

    /// <inheritdoc/>
    public override SwfTagCode Code => HasAlpha ? SwfTagCode.DefineBitsLossless2 : SwfTagCode.DefineBitsLossless;

    /// <summary>A bitmap in the shortest form that loses nothing: with a palette, and without alpha, where it can be.</summary>
    /// <param name="id">From 1 to 65535.</param>
    /// <param name="width">In pixels.</param>
    /// <param name="height">In pixels.</param>
    /// <param name="pixels">Red, green, blue and alpha bytes, premultiplied, row by row from the top.</param>
    public static DefineBitsLossless FromPixels(int id, int width, int height, ReadOnlySpan<byte> pixels) =>
        PixelPacker.Pack(id, width, height, pixels);

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() =>
        [new(Id), new(Format), new(Width), new(Height), new(PaletteLength), new(CompressedPixels)];

    internal static DefineBitsLossless Read(BitReader reader, bool hasAlpha)
    {
        var (id, format) = (reader.ReadId(), (SwfPixelFormat)reader.ReadByte());
        if (!Enum.IsDefined(format))
            throw reader.Corrupt($"there is no pixel format {format}");
        var (width, height) = (reader.ReadUInt16(), reader.ReadUInt16());
        var paletteLength = format == SwfPixelFormat.Palette ? reader.ReadByte() + 1 : 0;
        return new(id, format, width, height, reader.ReadRest()) { HasAlpha = hasAlpha, PaletteLength = paletteLength };
    }

    private protected override void WriteCharacter(BitWriter writer)
    {
        writer.WriteByte(writer.InRange((int)Format, (int)SwfPixelFormat.Palette, (int)SwfPixelFormat.Argb32, nameof(Format)));
        writer.WriteUInt16(Width);
        writer.WriteUInt16(Height);
        if (Format == SwfPixelFormat.Palette)
            writer.WriteByte(writer.InRange(PaletteLength, 1, PixelPacker.MaxPaletteLength) - 1);
        else
            writer.Require(PaletteLength == 0, nameof(PaletteLength), "needs the palette format");
        writer.WriteBytes(CompressedPixels.AsSpan());
    }
}
