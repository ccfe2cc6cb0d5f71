using SkiaSharp;

namespace Vector.Core;

/// <summary>The colours that, drawn normally over a backdrop, look like a source that is blended with it.</summary>
internal static class BlendedColors
{
    public static Color Of(BlendMode mode, Color backdrop, Color source)
    {
        var mixed = Bitmap.Draw(1, 1, canvas =>
        {
            canvas.Clear(backdrop.ToSkia());
            canvas.DrawColor((source with { A = 255 }).ToSkia(), mode.ToSkia());
        });
        return mixed.ColorAt(0, 0) with { A = source.A };
    }

    /// <summary>The same for each pixel of two bitmaps of one size.</summary>
    public static Bitmap Of(BlendMode mode, Bitmap backdrop, Bitmap source) => Bitmap.Draw(source.Width, source.Height, canvas =>
    {
        using var below = backdrop.ToSkia();
        using var above = source.ToSkia();
        using var opaque = new ColorMatrixEffect([.. ColorMatrixEffect.Identity.Values.SkipLast(2), 0, 1]).ToSkia();
        using var blend = new SKPaint { BlendMode = mode.ToSkia(), ColorFilter = opaque };
        using var keepAlpha = new SKPaint { BlendMode = SKBlendMode.DstIn };
        canvas.DrawImage(below, 0, 0, default(SKSamplingOptions));
        canvas.DrawImage(above, 0, 0, default(SKSamplingOptions), blend);
        canvas.DrawImage(above, 0, 0, default(SKSamplingOptions), keepAlpha);
    });
}
