using SkiaSharp;

namespace Vector.Core;

/// <summary>Our paints as Skia's.</summary>
internal static class SkiaPaints
{
    private static readonly SKSamplingOptions Smooth = new(SKFilterMode.Linear, SKMipmapMode.Linear);
    private static readonly SKSamplingOptions Blocky = new(SKFilterMode.Nearest);

    /// <summary>The Skia paint for <paramref name="paint"/> on <paramref name="path"/>; null if Skia has none like it.</summary>
    public static SKPaint? Create(Paint paint, PathData path, RenderContext context) => paint switch
    {
        FlatPaint flat => new() { IsAntialias = true, Color = flat.Color.ToSkia() },
        Gradient gradient => Shaded(GradientShader(gradient), 1),
        BitmapPaint bitmap => Shaded(BitmapShader(bitmap, path), bitmap.Opacity),
        CornerGradient corners => Shaded(SkiaPrograms.Corners(corners), 1),
        TransparentPaint transparent => SeenThrough(transparent, path, context),
        BevelLight light => Create(BevelShader.Paint(light, path, context) ?? (Paint)Color.Transparent, path, context),
        Pattern { Tile.IsEmpty: false, Transform.IsInvertible: true } pattern =>
            Create(PatternTiles.AsBitmap(pattern, context), path, context),
        _ => null,
    };

    private static SKPaint Shaded(SKShader? shader, double opacity)
    {
        using (shader)
            return new()
            {
                IsAntialias = true,
                Shader = shader,
                Color = Color.Black.Faded(shader is null ? 0 : opacity).ToSkia(),
            };
    }

    private static SKPaint SeenThrough(TransparentPaint paint, PathData path, RenderContext context)
    {
        using var ink = Create(paint.Ink, path, context);
        using var alpha = Create(paint.Alpha, path, context);
        if (ink is null || alpha is null)
            return Shaded(null, 0);
        using var colors = ink.Shader ?? SKShader.CreateColor(ink.Color.WithAlpha(255));
        using var levels = alpha.Shader ?? SKShader.CreateColor(SKColors.Black);
        return Shaded(SKShader.CreateCompose(colors, levels, SKBlendMode.DstIn), ink.ColorF.Alpha * alpha.ColorF.Alpha);
    }

    private static SKShader? GradientShader(Gradient gradient)
    {
        SKColor[] colors = [.. gradient.Stops.Select(stop => stop.Color.ToSkia())];
        float[] offsets = [.. gradient.Stops.Select(stop => (float)stop.Offset)];
        var matrix = gradient.Transform.ToSkia();
        var spread = gradient.Spread switch
        {
            Spread.Reflect => SKShaderTileMode.Mirror,
            Spread.Repeat => SKShaderTileMode.Repeat,
            _ => SKShaderTileMode.Clamp,
        };
        switch (gradient.Shape)
        {
            case GradientShape.Linear:
                return SKShader.CreateLinearGradient(default, new(1, 0), colors, offsets, spread, matrix);
            case GradientShape.Conical:
                // Skia sweeps a whole turn, so the ramp is laid out and back.
                var halved = offsets.Select(offset => offset / 2).ToList();
                float[] outAndBack = [.. halved, .. halved.Select(offset => 1 - offset).Reverse()];
                return SKShader.CreateSweepGradient(default, [.. colors, .. Enumerable.Reverse(colors)], outAndBack, matrix);
            case GradientShape.Diamond:
                using (var ramp = SKShader.CreateLinearGradient(default, new(1, 0), colors, offsets, spread))
                    return SkiaPrograms.Diamond(ramp, gradient.Transform);
            default:
                return SKShader.CreateTwoPointConicalGradient(
                    gradient.Focus.ToSkia(), (float)gradient.FocusRadius, default, 1, colors, offsets, spread, matrix);
        }
    }

    private static SKShader? BitmapShader(BitmapPaint paint, PathData path)
    {
        // A bitmap that fills its path is clamped, so that its outermost pixels do not fade.
        var tiling = paint.Tiling == Tiling.Tiled ? SKShaderTileMode.Repeat
            : paint.Tiling == Tiling.Mirrored ? SKShaderTileMode.Mirror
            : paint.Covers(path) ? SKShaderTileMode.Clamp
            : SKShaderTileMode.Decal;
        using var image = paint.Bitmap.ToSkia();
        return image.ToShader(tiling, tiling, paint.IsSmooth ? Smooth : Blocky, paint.Transform.ToSkia());
    }
}
