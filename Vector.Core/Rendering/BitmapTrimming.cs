using SkiaSharp;

namespace Vector.Core;

/// <summary>Takes from a generated bitmap the pixels that add nothing to its look.</summary>
internal static class BitmapTrimming
{
    /// <summary>No channel of any pixel may change by more than this, of 255.</summary>
    private const int InvisibleChange = 4;

    private static readonly SKSamplingOptions Bilinear = new(SKFilterMode.Linear);

    /// <summary>The paint without its empty margins; null if it is all empty.</summary>
    public static BitmapPaint? Cropped(this BitmapPaint paint)
    {
        var ink = InkOf(paint.Bitmap);
        if (ink.IsEmpty)
            return null;

        // One clear pixel is kept, so that the edge still fades when the bitmap is enlarged.
        var box = ink.Inflated(1).Intersect(paint.Bitmap.Bounds);
        return box == paint.Bitmap.Bounds ? paint : Resampled(paint, box, (int)box.Width, (int)box.Height);
    }

    /// <summary>
    /// The paint at the lowest resolution that, smoothed by a player, looks the same. Blurred art needs very little.
    /// </summary>
    public static BitmapPaint Thinned(this BitmapPaint paint)
    {
        var (original, thinnest) = (paint.Bitmap, paint);
        while (thinnest.Bitmap is { Width: > 1 } or { Height: > 1 })
        {
            var half =
                Resampled(thinnest, thinnest.Bitmap.Bounds, (thinnest.Bitmap.Width + 1) / 2, (thinnest.Bitmap.Height + 1) / 2);
            if (!Resampled(half, half.Bitmap.Bounds, original.Width, original.Height).Bitmap.IsWithin(InvisibleChange, original))
                break;
            thinnest = half;
        }
        return thinnest;
    }

    /// <summary>Whether no channel differs by more than <paramref name="levels"/> from that of an equally large bitmap.</summary>
    private static bool IsWithin(this Bitmap bitmap, int levels, Bitmap other)
    {
        var ours = bitmap.Pixels;
        var theirs = other.Pixels;
        for (var i = 0; i < ours.Length; i++)
        {
            if (Math.Abs(ours[i] - theirs[i]) > levels)
                return false;
        }
        return true;
    }

    private static BitmapPaint Resampled(BitmapPaint paint, Rect part, int width, int height)
    {
        var target = new Rect(0, 0, width, height);
        using var image = paint.Bitmap.ToSkia();
        var bitmap = Bitmap.Draw(width, height, canvas => canvas.DrawImage(image, part.ToSkia(), target.ToSkia(), Bilinear));
        var toOldPixels = Transform.Onto(target).Inverse.Then(Transform.Onto(part));
        return paint with { Bitmap = bitmap, Transform = toOldPixels.Then(paint.Transform) };
    }

    private static Rect InkOf(Bitmap bitmap)
    {
        var (ink, stride) = (Rect.Nothing, bitmap.Width * Bitmap.BytesPerPixel);
        for (var y = 0; y < bitmap.Height; y++)
        {
            var row = bitmap.Pixels.Slice(y * stride, stride);
            if (row.IndexOfAnyExcept((byte)0) is >= 0 and var first)
                ink = ink.Union(
                    new(first / Bitmap.BytesPerPixel, y, row.LastIndexOfAnyExcept((byte)0) / Bitmap.BytesPerPixel + 1, y + 1));
        }
        return ink;
    }
}
