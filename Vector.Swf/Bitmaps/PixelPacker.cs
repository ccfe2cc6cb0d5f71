using System.Runtime.InteropServices;

namespace Vector.Swf;

/// <summary>Chooses the layout of a lossless bitmap and compresses it.</summary>
internal static class PixelPacker
{
    public const int MaxPaletteLength = 256;

    private const int PixelLength = 4;
    private const int RowAlignment = 4;

    public static DefineBitsLossless Pack(int id, int width, int height, ReadOnlySpan<byte> bytes)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        ArgumentOutOfRangeException.ThrowIfNotEqual(bytes.Length, (long)width * height * PixelLength, "pixels.Length");

        var pixels = MemoryMarshal.Cast<byte, Rgba>(bytes);
        var hasAlpha = HasAlpha(pixels);
        var palette = FindPalette(MemoryMarshal.Cast<byte, uint>(bytes));
        var (format, data) = palette is null
            ? (SwfPixelFormat.Argb32, AsArgb(pixels))
            : (SwfPixelFormat.Palette, AsIndices(MemoryMarshal.Cast<byte, uint>(bytes), width, palette, hasAlpha));
        return new(id, format, width, height, [.. Zlib.Compress(data)])
        {
            HasAlpha = hasAlpha,
            PaletteLength = palette?.Count ?? 0,
        };
    }

    private static bool HasAlpha(ReadOnlySpan<Rgba> pixels)
    {
        foreach (var pixel in pixels)
        {
            if (pixel.Alpha != byte.MaxValue)
                return true;
        }

        return false;
    }

    /// <summary>The index of each colour, or null when there are too many.</summary>
    private static Dictionary<uint, byte>? FindPalette(ReadOnlySpan<uint> pixels)
    {
        var palette = new Dictionary<uint, byte>();
        foreach (var pixel in pixels)
        {
            if (palette.TryAdd(pixel, (byte)palette.Count) && palette.Count > MaxPaletteLength)
                return null;
        }

        return palette;
    }

    private static byte[] AsArgb(ReadOnlySpan<Rgba> pixels)
    {
        var data = new byte[pixels.Length * PixelLength];
        var position = 0;
        foreach (var (red, green, blue, alpha) in pixels)
            (data[position++], data[position++], data[position++], data[position++]) = (alpha, red, green, blue);
        return data;
    }

    private static byte[] AsIndices(ReadOnlySpan<uint> pixels, int width, Dictionary<uint, byte> palette, bool hasAlpha)
    {
        var entryLength = hasAlpha ? PixelLength : PixelLength - 1;
        var stride = (width + RowAlignment - 1) / RowAlignment * RowAlignment;
        var data = new byte[palette.Count * entryLength + pixels.Length / width * stride];
        foreach (var (color, index) in palette)
            BitConverter.GetBytes(color).AsSpan(0, entryLength).CopyTo(data.AsSpan(index * entryLength));

        var rows = data.AsSpan(palette.Count * entryLength);
        for (var index = 0; index < pixels.Length; index++)
            rows[index / width * stride + index % width] = palette[pixels[index]];
        return data;
    }
}
