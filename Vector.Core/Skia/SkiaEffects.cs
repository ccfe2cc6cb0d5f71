using SkiaSharp;

namespace Vector.Core;

/// <summary>Our filter effects as Skia's image filters, with pixels as the unit.</summary>
internal static class SkiaEffects
{
    /// <summary>
    /// The image filter for <paramref name="step"/>, whose inputs end at <paramref name="bounds"/>; null if it draws nothing.
    /// </summary>
    public static SKImageFilter? Create(FilterStep step, SKImageFilter[] inputs, Rect bounds) => step.Effect switch
    {
        FloodEffect flood => Shaded(SKShader.CreateColor(InSpaceOf(step, flood.Color))),
        TurbulenceEffect turbulence => Shaded(Noise(turbulence)),
        BlurEffect(var (x, y)) => SKImageFilter.CreateBlur((float)x, (float)y, inputs[0]),
        OffsetEffect(var (x, y)) => SKImageFilter.CreateOffset((float)x, (float)y, inputs[0]),
        DropShadowEffect(var offset, var deviation, var color) => SKImageFilter.CreateDropShadow(
            (float)offset.X, (float)offset.Y, (float)deviation.X, (float)deviation.Y, InSpaceOf(step, color), inputs[0]),
        SilhouetteEffect silhouette => Shadow(silhouette, inputs[0]),
        MorphologyEffect morphology => Morph(morphology, inputs[0], bounds),
        TileEffect tile => SKImageFilter.CreateTile(FilterPlan.WholePixels(tile.Tile).ToSkia(), bounds.ToSkia(), inputs[0]),
        DisplacementEffect displacement => Displace(displacement, inputs),
        ConvolutionEffect convolution => Convolve(convolution, inputs[0], bounds),
        ColorMatrixEffect matrix => Recolored(matrix.ToSkia(), inputs[0]),
        TransferEffect(var red, var green, var blue, var alpha) =>
            Recolored(SKColorFilter.CreateTable(Table(alpha), Table(red), Table(green), Table(blue)), inputs[0]),
        MergeEffect => SKImageFilter.CreateMerge(inputs),
        BlendEffect blend => SKImageFilter.CreateBlendMode(blend.Mode.ToSkia(), inputs[1], inputs[0]),
        CompositeEffect composite => SKImageFilter.CreateBlendMode(ModeOf(composite.Operator), inputs[1], inputs[0]),
        ArithmeticEffect sum => SKImageFilter.CreateArithmetic(
            (float)sum.Product, (float)sum.First, (float)sum.Second, (float)sum.Constant, true, inputs[1], inputs[0]),
        LightingEffect lighting => Light(lighting, InSpaceOf(step, lighting.Color), inputs[0], bounds.ToSkia()),
        _ => throw new ArgumentException($"{step.Effect} is drawn, not filtered", nameof(step)),
    };

    public static SKColorFilter ToSkia(this ColorMatrixEffect matrix) =>
        SKColorFilter.CreateColorMatrix(matrix.Values.Select(value => (float)value).ToArray());

    private static SKColor InSpaceOf(FilterStep step, Color color) =>
        (step.IsLinear ? LinearLight.FromSrgb(color) : color).ToSkia();

    private static SKImageFilter? Shaded(SKShader? shader)
    {
        using (shader)
            return shader is null ? null : SKImageFilter.CreateShader(shader);
    }

    private static SKImageFilter? Recolored(SKColorFilter? change, SKImageFilter input)
    {
        using (change)
            return change is null ? null : SKImageFilter.CreateColorFilter(change, input);
    }

    private static byte[] Table(TransferFunction function) =>
        [.. Enumerable.Range(0, 256).Select(level => Color.Channel(255 * function.Apply(level / 255.0)))];

    private static SKBlendMode ModeOf(CompositeOperator operation) => operation switch
    {
        CompositeOperator.In => SKBlendMode.SrcIn,
        CompositeOperator.Out => SKBlendMode.SrcOut,
        CompositeOperator.Atop => SKBlendMode.SrcATop,
        CompositeOperator.Xor => SKBlendMode.Xor,
        CompositeOperator.Lighter => SKBlendMode.Plus,
        _ => SKBlendMode.SrcOver,
    };

    private static SKImageFilter? Shadow(SilhouetteEffect effect, SKImageFilter input)
    {
        var (offset, deviation, isInside) = (effect.Offset.ToSkia(), effect.Deviation.ToSkia(), effect.Part == ShadowPart.Inside);
        var strength = isInside ? new ChannelTransform(-effect.Strength, 255 * effect.Strength) : new(effect.Strength);
        using var cast = SKImageFilter.CreateDropShadowOnly(offset.X, offset.Y, deviation.X, deviation.Y, SKColors.Black, input);
        using var strong = Recolored(ColorMatrixEffect.From(ColorTransform.Identity with { Alpha = strength }).ToSkia(), cast);
        var colored = Recolored(SKColorFilter.CreateBlendMode(effect.Color.ToSkia(), SKBlendMode.SrcIn), strong ?? cast);
        if (effect.Part == ShadowPart.Whole)
            return colored;
        var mode = isInside
            ? effect.KeepsInput ? SKBlendMode.SrcATop : SKBlendMode.SrcIn
            : effect.KeepsInput ? SKBlendMode.DstOver : SKBlendMode.SrcOut;
        using (colored)
            return SKImageFilter.CreateBlendMode(mode, input, colored);
    }

    /// <summary>Skia cuts a large radius short, so that is applied in several rounds.</summary>
    private static SKImageFilter Morph(MorphologyEffect effect, SKImageFilter input, Rect bounds)
    {
        const double LargestRadius = 256, LargestTotal = 16 * LargestRadius;
        var reach = Math.Min(bounds.LongerSide, LargestTotal);
        var radius = new Point(Math.Min(effect.Radius.X, reach), Math.Min(effect.Radius.Y, reach));
        var now = new Point(Math.Min(radius.X, LargestRadius), Math.Min(radius.Y, LargestRadius));
        using var earlier = now == radius ? null : Morph(effect with { Radius = radius - now }, input, bounds);
        return effect.Dilates
            ? SKImageFilter.CreateDilate((float)now.X, (float)now.Y, earlier ?? input, bounds.ToSkia())
            : SKImageFilter.CreateErode((float)now.X, (float)now.Y, earlier ?? input, bounds.ToSkia());
    }

    private static SKShader? Noise(TurbulenceEffect effect)
    {
        var (x, y) = ((float)effect.Frequency.X, (float)effect.Frequency.Y);
        var tile = effect.StitchedTile is { } box
            ? new SKSizeI((int)Math.Round(box.Width), (int)Math.Round(box.Height))
            : default;
        using var noise = effect.IsFractal
            ? SKShader.CreatePerlinNoiseFractalNoise(x, y, effect.Octaves, effect.Seed, tile)
            : SKShader.CreatePerlinNoiseTurbulence(x, y, effect.Octaves, effect.Seed, tile);

        // Skia samples the noise at each pixel's far corner, and SVG at its near one.
        return noise?.WithLocalMatrix(Transform.Translate(effect.Origin + new Point(1, 1)).ToSkia());
    }

    private static SKImageFilter Displace(DisplacementEffect effect, SKImageFilter[] inputs)
    {
        // Skia has one scale for both axes, so each channel of the map is first drawn towards the middle by its share.
        var scale = Math.Max(Math.Max(Math.Abs(effect.Scale.X), Math.Abs(effect.Scale.Y)), 1e-6);
        double[] Row(ColorChannel channel, double share) =>
            [.. Enum.GetValues<ColorChannel>().Select(each => each == channel ? share : 0), (1 - share) / 2];
        var shares = new ColorMatrixEffect(
            [.. Row(effect.X, effect.Scale.X / scale), .. Row(effect.Y, effect.Scale.Y / scale), 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
        using var map = Recolored(shares.ToSkia(), inputs[1]);
        return SKImageFilter.CreateDisplacementMapEffect(
            SKColorChannel.R, SKColorChannel.G, (float)scale, map ?? inputs[1], inputs[0]);
    }

    private static SKImageFilter? Convolve(ConvolutionEffect effect, SKImageFilter input, Rect bounds)
    {
        var edges = effect.Edges switch
        {
            EdgeMode.Duplicate => SKShaderTileMode.Clamp,
            EdgeMode.Wrap => SKShaderTileMode.Repeat,
            _ => SKShaderTileMode.Decal,
        };
        float[] kernel = [.. effect.Kernel.Reverse().Select(weight => (float)weight)];
        return SKImageFilter.CreateMatrixConvolution(
            new(effect.Columns, effect.Rows), kernel, gain: (float)(1 / effect.Divisor), bias: (float)(effect.Bias * 255),
            new(effect.Target.Column, effect.Target.Row), edges, convolveAlpha: !effect.PreservesAlpha, input, bounds.ToSkia());
    }

    private static SKImageFilter? Light(LightingEffect effect, SKColor color, SKImageFilter input, SKRect bounds)
    {
        var (height, gain) = ((float)effect.SurfaceScale, (float)effect.Reflectance);
        return (effect.Light, (float?)effect.Shininess) switch
        {
            (DistantLight sun, null) => SKImageFilter.CreateDistantLitDiffuse(Direction(sun), color, height, gain, input, bounds),
            (DistantLight sun, { } shine) =>
                SKImageFilter.CreateDistantLitSpecular(Direction(sun), color, height, gain, shine, input, bounds),
            (PointLight lamp, null) =>
                SKImageFilter.CreatePointLitDiffuse(Point3(lamp.Position), color, height, gain, input, bounds),
            (PointLight lamp, { } shine) =>
                SKImageFilter.CreatePointLitSpecular(Point3(lamp.Position), color, height, gain, shine, input, bounds),
            (SpotLight(var from, var to, var focus, var cone), null) => SKImageFilter.CreateSpotLitDiffuse(
                Point3(from), Point3(to), (float)focus, (float)cone, color, height, gain, input, bounds),
            (SpotLight(var from, var to, var focus, var cone), { } shine) => SKImageFilter.CreateSpotLitSpecular(
                Point3(from), Point3(to), (float)focus, (float)cone, color, height, gain, shine, input, bounds),
            _ => null,
        };
    }

    private static SKPoint3 Direction(DistantLight light)
    {
        var (rise, run) = double.SinCosPi(light.Elevation / 180);
        return Point3(new(Point.FromAngle(double.DegreesToRadians(light.Azimuth)) * run, rise));
    }

    private static SKPoint3 Point3(LightPosition position) =>
        new((float)position.Point.X, (float)position.Point.Y, (float)position.Height);
}
