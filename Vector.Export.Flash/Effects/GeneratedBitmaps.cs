using SkiaSharp;

namespace Vector.Export.Flash;

/// <summary>Compresses the bitmaps that we drew ourselves, with a loss where none can be seen.</summary>
internal static class GeneratedBitmaps
{
    /// <summary>A JPEG file's tables alone take about this many bytes.</summary>
    private const int SmallestJpeg = 500;

    /// <summary>The most that any channel may change, and that they may on average, in levels of 255.</summary>
    private const double WorstError = 10, MeanError = 1;

    private static readonly int[] Qualities = [85, 95];

    /// <summary>
    /// The smaller of the lossless form, with a palette where there are few colours, and a faithful JPEG with alpha.
    /// </summary>
    public static SwfDefinition Define(int id, Bitmap bitmap)
    {
        var lossless = DefineBitsLossless.FromPixels(id, bitmap.Width, bitmap.Height, bitmap.Pixels);
        var size = lossless.CompressedPixels.Count;
        if (size <= SmallestJpeg || FaithfulJpeg(bitmap, size) is not { } file)
            return lossless;
        var jpeg = new DefineBitsJpeg(id, [.. file]);
        if (!bitmap.IsOpaque)
            jpeg = jpeg.WithAlpha(AlphaOf(bitmap));
        return file.Length + jpeg.CompressedAlpha.Count < size ? jpeg : lossless;
    }

    private static byte[]? FaithfulJpeg(Bitmap bitmap, int sizeToBeat)
    {
        // The format wants premultiplied colours, and those are what Skia writes when it ignores alpha.
        using var image = bitmap.ToSkia();
        using var pixels = image.PeekPixels();
        foreach (var quality in Qualities)
        {
            using var file = pixels.Encode(
                new SKJpegEncoderOptions(quality, SKJpegEncoderDownsample.Downsample444, SKJpegEncoderAlphaOption.Ignore));
            if (file is null || file.Size >= sizeToBeat)
                return null;
            if (LooksLike(BitmapDecoder.Decode(file.Span, long.MaxValue), bitmap))
                return file.ToArray();
        }
        return null;
    }

    private static bool LooksLike(Bitmap decoded, Bitmap original)
    {
        var ours = original.Pixels;
        var theirs = decoded.Pixels;
        var total = 0L;
        for (var pixel = 0; pixel < ours.Length; pixel += Bitmap.BytesPerPixel)
        {
            // Players keep each colour within its alpha.
            var alpha = pixel + Bitmap.BytesPerPixel - 1;
            for (var channel = pixel; channel < alpha; channel++)
            {
                var error = Math.Abs(Math.Min(theirs[channel], ours[alpha]) - ours[channel]);
                if (error > WorstError)
                    return false;
                total += error;
            }
        }
        return total <= MeanError * ours.Length;
    }

    private static byte[] AlphaOf(Bitmap bitmap)
    {
        var alpha = new byte[bitmap.Width * bitmap.Height];
        for (var i = 0; i < alpha.Length; i++)
            alpha[i] = bitmap.Pixels[(i + 1) * Bitmap.BytesPerPixel - 1];
        return alpha;
    }
}
