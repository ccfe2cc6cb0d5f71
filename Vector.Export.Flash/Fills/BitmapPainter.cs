using SkiaSharp;

namespace Vector.Export.Flash;

/// <summary>Fills areas with bitmaps.</summary>
internal sealed class BitmapPainter(FlashRenderRegion region)
{
    private const int LongestSide = 8191, JpegQuality = 92;

    public void Fill(Area area, BitmapPaint paint)
    {
        if (!paint.Transform.IsInvertible || paint.Opacity <= 0)
            return;
        if (paint.Opacity < 1)
        {
            // Faded by its placement, the bitmap is still stored only once.
            region.TryTint(ColorTransform.Fade(paint.Opacity), () => Fill(area, paint with { Opacity = 1 }));
        }
        else if (paint.Tiling == Tiling.Single && !paint.Covers(area.Path))
        {
            // Players stretch a bitmap's outermost pixels over the rest of the shape.
            var sheet = PathData.Rectangle(paint.Bitmap.Bounds).Transformed(paint.Transform);
            region.Clips.Clip(new(area), () => Fill(new(sheet), paint));
        }
        else
        {
            region.AddFill(area, StyleOf(paint), isExact: true);
        }
    }

    /// <summary>
    /// The bitmap halved until it is little finer than generated ones, as players have no mipmaps and would alias it.
    /// </summary>
    private static Bitmap Reduced(Bitmap bitmap, double neededShare)
    {
        var share = 1.0;
        while (share / 2 >= neededShare || bitmap.Bounds.LongerSide * share > LongestSide)
            share /= 2;
        if (share == 1)
            return bitmap;

        var (width, height) = ((int)Math.Ceiling(bitmap.Width * share), (int)Math.Ceiling(bitmap.Height * share));
        using var image = bitmap.ToSkia();
        var sampling = new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear);
        var reduced = Bitmap.Draw(width, height, canvas => canvas.DrawImage(image, new SKRect(0, 0, width, height), sampling));
        if (bitmap.Jpeg is null)
            return new(width, height, reduced.Pixels.ToArray()) { IsGenerated = bitmap.IsGenerated };
        using var small = reduced.ToSkia();
        using var jpeg = small.Encode(SKEncodedImageFormat.Jpeg, JpegQuality);
        return new(width, height, reduced.Pixels.ToArray()) { Jpeg = jpeg.ToArray() };
    }

    private FlashFill StyleOf(BitmapPaint paint)
    {
        var toStage = paint.Transform.Then(region.Current.Transform);
        var neededShare = paint.IsSmooth ? toStage.MaxScale * Math.Max(2, region.Current.Options.BitmapScale) : 1;
        var bitmap = Reduced(paint.Bitmap, neededShare);
        toStage = Transform.Onto(bitmap.Bounds).Inverse.Then(Transform.Onto(paint.Bitmap.Bounds)).Then(toStage);
        if (!toStage.Then(Transform.Scale(1 / region.FinestUnit)).FitsMatrix())
            return new SolidFill(ColorInView(bitmap, toStage));
        var record = region.Records.Add(new BitmapCharacter(bitmap));
        return new BitmapFill(record, toStage, paint.Tiling == Tiling.Tiled, paint.IsSmooth);
    }

    /// <summary>A bitmap too enlarged for a matrix shows about one pixel.</summary>
    private Color ColorInView(Bitmap bitmap, Transform toStage)
    {
        var (x, y) = toStage.Inverse.Apply(region.Current.Visible.Center);
        return bitmap.ColorAt((int)Math.Clamp(x, 0, bitmap.Width - 1), (int)Math.Clamp(y, 0, bitmap.Height - 1));
    }
}
