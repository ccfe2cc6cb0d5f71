namespace Vector.Swf;

/// <summary>A rectangle in twips, 20 to the pixel, with y down.</summary>
/// <param name="Left">The least x.</param>
/// <param name="Top">The least y.</param>
/// <param name="Right">The greatest x.</param>
/// <param name="Bottom">The greatest y.</param>
public readonly record struct SwfRect(int Left, int Top, int Right, int Bottom) : ISwfValue<SwfRect>
{
    /// <summary>The number of twips in a pixel.</summary>
    public const int TwipsPerPixel = 20;

    /// <summary>Rectangles, matrices and moves give the width of their numbers in this many bits.</summary>
    internal const int WidthBits = 5;

    internal const int MaxWidth = (1 << WidthBits) - 1;

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Left), new(Top), new(Right), new(Bottom)];

    static SwfRect ISwfValue<SwfRect>.Read(BitReader reader)
    {
        var width = reader.ReadBits(WidthBits);
        var rect = new SwfRect(
            Left: reader.ReadSigned(width), Right: reader.ReadSigned(width),
            Top: reader.ReadSigned(width), Bottom: reader.ReadSigned(width));
        reader.Align();
        return rect;
    }

    void ISwfValue<SwfRect>.Write(BitWriter writer)
    {
        writer.WritePacked(
            WidthBits,
            writer.Signed(Left, MaxWidth), writer.Signed(Right, MaxWidth),
            writer.Signed(Top, MaxWidth), writer.Signed(Bottom, MaxWidth));
        writer.Align();
    }
}
