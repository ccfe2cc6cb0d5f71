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
        Pattern { Tile.IsEmpty: false, Transform.IsInvertible: true } pattern =>
            Create(PatternTiles.AsBitmap(pattern, context), path, context),
        _ => null,
    };

    private static SKPaint Shaded(SKShader? shader, double opacity)
    {
        using (shader)
            return new() { IsAntialias = true, Shader = shader, Color = Color.Black.Faded(shader is null ? 0 : opacity).ToSkia() };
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
        return gradient.Shape == GradientShape.Linear
            ? SKShader.CreateLinearGradient(default, new(1, 0), colors, offsets, spread, matrix)
            : SKShader.CreateTwoPointConicalGradient(
                gradient.Focus.ToSkia(), (float)gradient.FocusRadius, default, 1, colors, offsets, spread, matrix);
    }

    private static SKShader? BitmapShader(BitmapPaint paint, PathData path)
    {
        // A bitmap that fills its path is clamped, so that its outermost pixels do not fade.
        var tiling = paint.Tiling == Tiling.Tiled ? SKShaderTileMode.Repeat
            : paint.Covers(path) ? SKShaderTileMode.Clamp
            : SKShaderTileMode.Decal;
        using var image = paint.Bitmap.ToSkia();
        return image.ToShader(tiling, tiling, paint.IsSmooth ? Smooth : Blocky, paint.Transform.ToSkia());
    }
}
