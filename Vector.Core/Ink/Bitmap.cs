using System.Runtime.InteropServices;
using SkiaSharp;

namespace Vector.Core;

/// <summary>An immutable picture made of pixels, equal to any other with the same pixels.</summary>
public sealed class Bitmap : IEquatable<Bitmap>
{
    internal const int BytesPerPixel = 4;
    internal const int NoiseSide = 128;

    private readonly byte[] pixels;
    private int hash;

    /// <summary>Takes over <paramref name="pixels"/>: premultiplied red, green, blue and alpha, row by row.</summary>
    internal Bitmap(int width, int height, byte[] pixels)
    {
        (Width, Height, this.pixels) = (width, height, pixels);
        IsOpaque = AllOpaque(pixels);
    }

    /// <summary>The number of columns.</summary>
    public int Width { get; }

    /// <summary>The number of rows.</summary>
    public int Height { get; }

    /// <summary>Premultiplied red, green, blue and alpha, row by row.</summary>
    internal ReadOnlySpan<byte> Pixels => pixels;

    /// <summary>The JPEG file that these pixels came from, if any decoder would show it the same way.</summary>
    internal byte[]? Jpeg { get; init; }

    /// <summary>Whether we drew it ourselves, so that an exporter may compress it with an invisible loss.</summary>
    internal bool IsGenerated { get; init; }

    internal bool IsOpaque { get; }

    internal Rect Bounds => new(0, 0, Width, Height);

    /// <summary>Reads a PNG, JPEG, GIF or WebP file's bytes.</summary>
    /// <exception cref="InvalidDataException">The bytes are none of these, or the picture is past the default limits.</exception>
    public static Bitmap Decode(ReadOnlySpan<byte> file) => BitmapDecoder.Decode(file, new InputLimits().ImagePixels);

    /// <summary>A bitmap whose pixel in each column and row has the colour that <paramref name="colorAt"/> gives.</summary>
    public static Bitmap Create(int width, int height, Func<int, int, Color> colorAt)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        var pixels = new byte[checked(width * height * BytesPerPixel)];
        var colors = MemoryMarshal.Cast<byte, Color>(pixels.AsSpan());
        for (var i = 0; i < colors.Length; i++)
        {
            var (r, g, b, a) = colorAt(i % width, i / width);
            colors[i] = new(Premultiply(r, a), Premultiply(g, a), Premultiply(b, a), a);
        }
        return new(width, height, pixels);
    }

    /// <summary>A square of soft grey clouds that tiles without a join. <see cref="Contone"/> colours it.</summary>
    /// <param name="seed">The same seed gives the same clouds.</param>
    /// <param name="side">The pixels along a side, at least 8. More add finer wisps to the same clouds.</param>
    public static Bitmap Clouds(int seed, int side = 128)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(side, 8);
        return Fractal.Texture(seed, side, fewestCells: 3, persistence: 0.55);
    }

    /// <summary>
    /// A square of fine grey grain, 128 pixels wide, that tiles without a join. <see cref="Contone"/> colours it.
    /// </summary>
    /// <param name="seed">The same seed gives the same grain.</param>
    public static Bitmap Noise(int seed) => Fractal.Texture(seed, NoiseSide, fewestCells: 16, persistence: 1.3);

    /// <summary>
    /// The picture with its grey levels mapped from <paramref name="dark"/> for black to <paramref name="light"/> for white.
    /// </summary>
    public Bitmap Contone(Color dark, Color light) =>
        Recolored(color => Color.Lerp(dark, light, color.Brightness).Faded(color.Opacity));

    /// <inheritdoc/>
    public bool Equals(Bitmap? other) =>
        ReferenceEquals(this, other) || (other is not null && Width == other.Width && Pixels.SequenceEqual(other.Pixels));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Bitmap);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        if (hash != 0)
            return hash;
        var combined = new HashCode();
        combined.AddBytes(pixels);
        return hash = combined.ToHashCode() | 1;
    }

    /// <summary>A bitmap that <paramref name="draw"/> paints, starting from transparent.</summary>
    internal static Bitmap Draw(int width, int height, Action<SKCanvas> draw)
    {
        var info = InfoFor(width, height);
        using var surface = SKSurface.Create(info);
        draw(surface.Canvas);
        using var drawn = surface.PeekPixels();
        return new(width, height, drawn.GetPixelSpan().ToArray()) { IsGenerated = true };
    }

    internal static SKImageInfo InfoFor(int width, int height) => new(width, height, SKColorType.Rgba8888, SKAlphaType.Premul);

    internal SKImage ToSkia() => SKImage.FromPixelCopy(InfoFor(Width, Height), Pixels);

    internal byte[] ToPng()
    {
        using var image = ToSkia();
        using var png = image.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }

    /// <summary>The colour of one pixel, with straight alpha.</summary>
    internal Color ColorAt(int x, int y)
    {
        var pixel = Pixels.Slice((y * Width + x) * BytesPerPixel, BytesPerPixel);
        return Unpremultiply(pixel[0], pixel[1], pixel[2], pixel[3]);
    }

    internal Bitmap Recolored(Func<Color, Color> change) => Create(Width, Height, (x, y) => change(ColorAt(x, y)));

    /// <summary>The picture with its reflections to the right and below.</summary>
    internal Bitmap WithReflections() =>
        Create(2 * Width, 2 * Height, (x, y) => ColorAt(Math.Min(x, 2 * Width - 1 - x), Math.Min(y, 2 * Height - 1 - y)));

    internal Color MeanColor()
    {
        Span<double> sums = stackalloc double[BytesPerPixel];
        for (var i = 0; i < pixels.Length; i++)
            sums[i % BytesPerPixel] += pixels[i];
        var count = (double)Width * Height;
        return Unpremultiply(sums[0] / count, sums[1] / count, sums[2] / count, sums[3] / count);
    }

    private static byte Premultiply(byte channel, byte alpha) => (byte)((channel * alpha + 127) / 255);

    private static Color Unpremultiply(double red, double green, double blue, double alpha) => alpha == 0
        ? Color.Transparent
        : new(
            Color.Channel(red * 255 / alpha), Color.Channel(green * 255 / alpha),
            Color.Channel(blue * 255 / alpha), Color.Channel(alpha));

    private static bool AllOpaque(byte[] pixels)
    {
        for (var i = BytesPerPixel - 1; i < pixels.Length; i += BytesPerPixel)
        {
            if (pixels[i] != 255)
                return false;
        }
        return true;
    }
}
