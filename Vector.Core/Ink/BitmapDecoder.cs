using System.Buffers.Binary;
using SkiaSharp;

namespace Vector.Core;

/// <summary>Decodes image files as a browser shows them: in sRGB, and turned as their Exif data says.</summary>
internal static class BitmapDecoder
{
    /// <exception cref="InvalidDataException">The file is no image, or has more than <paramref name="mostPixels"/>.</exception>
    public static Bitmap Decode(ReadOnlySpan<byte> file, long mostPixels)
    {
        using var data = SKData.CreateCopy(file);
        using var codec = SKCodec.Create(data) ?? throw new InvalidDataException("it is not a PNG, JPEG, GIF or WebP image");
        var (width, height) = (codec.Info.Width, codec.Info.Height);
        if ((long)width * height > Math.Min(mostPixels, Array.MaxLength / Bitmap.BytesPerPixel))
            throw new InvalidDataException($"its {width} x {height} pixels are past the limit of {mostPixels}");

        using var srgb = SKColorSpace.CreateSrgb();
        var result = codec.GetPixels(Bitmap.InfoFor(width, height).WithColorSpace(srgb), out var pixels);
        if (result != SKCodecResult.Success)
            throw new InvalidDataException("the image is damaged or cut short");

        if (codec.EncodedOrigin != SKEncodedOrigin.TopLeft)
            return Upright(new(width, height, pixels), codec.EncodedOrigin);
        var keepsJpeg = codec.EncodedFormat == SKEncodedImageFormat.Jpeg && IsPlainJpeg(file);
        return new(width, height, pixels) { Jpeg = keepsJpeg ? file.ToArray() : null };
    }

    /// <summary>The pixels that the file's header claims; null if it is no image.</summary>
    public static long? CountPixels(ReadOnlySpan<byte> file)
    {
        using var data = SKData.CreateCopy(file);
        using var codec = SKCodec.Create(data);
        return codec is null ? null : (long)codec.Info.Width * codec.Info.Height;
    }

    /// <summary>
    /// Whether the file is Huffman-coded grey or colour, unlike the CMYK and arithmetic kinds that players misread.
    /// </summary>
    private static bool IsPlainJpeg(ReadOnlySpan<byte> file)
    {
        const byte FirstFrameMarker = 0xC0, ProgressiveFrameMarker = 0xC2;
        const int ComponentCountOffset = 9;
        for (var at = 2; at + ComponentCountOffset < file.Length && file[at] == 0xFF;
            at += 2 + BinaryPrimitives.ReadUInt16BigEndian(file[(at + 2)..]))
        {
            if (file[at + 1] is >= FirstFrameMarker and <= ProgressiveFrameMarker)
                return file[at + ComponentCountOffset] is 1 or 3;
        }
        return false;
    }

    private static Bitmap Upright(Bitmap stored, SKEncodedOrigin origin)
    {
        var swapsAxes = origin >= SKEncodedOrigin.LeftTop;
        var flipsX = origin is SKEncodedOrigin.TopRight or SKEncodedOrigin.BottomRight
            or SKEncodedOrigin.RightBottom or SKEncodedOrigin.LeftBottom;
        var flipsY = origin is SKEncodedOrigin.BottomRight or SKEncodedOrigin.BottomLeft
            or SKEncodedOrigin.RightTop or SKEncodedOrigin.RightBottom;
        var (width, height) = swapsAxes ? (stored.Height, stored.Width) : (stored.Width, stored.Height);
        return Bitmap.Create(width, height, (column, row) =>
        {
            var (x, y) = swapsAxes ? (row, column) : (column, row);
            return stored.ColorAt(flipsX ? stored.Width - 1 - x : x, flipsY ? stored.Height - 1 - y : y);
        });
    }
}
