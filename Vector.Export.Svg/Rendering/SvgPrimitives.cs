using System.Diagnostics;
using Vector.Core;

namespace Vector.Export.Svg;

/// <summary>Our filter effects as SVG's primitives.</summary>
internal static class SvgPrimitives
{
    /// <summary>The primitives for one step, of which the last makes its result.</summary>
    public static SvgElement[] For(FilterEffect effect, string[] inputs) => effect switch
    {
        MergeEffect => [Merge(inputs)],
        DropShadowEffect shadow => DropShadow(shadow, inputs[0]),

        // A tile is the subregion of the primitive before.
        TileEffect tile => [Single(new OffsetEffect(default), inputs).With(tile.Tile), new("feTile")],
        _ => [Single(effect, inputs)],
    };

    private static SvgElement Single(FilterEffect effect, params string[] inputs) =>
        Describe(effect).With("in", inputs.ElementAtOrDefault(0)).With("in2", inputs.ElementAtOrDefault(1));

    private static SvgElement Describe(FilterEffect effect) => effect switch
    {
        BlurEffect blur => new SvgElement("feGaussianBlur").With("stdDeviation", Pair(blur.Deviation)),
        OffsetEffect move => new SvgElement("feOffset").With("dx", move.Offset.X).With("dy", move.Offset.Y),
        ColorMatrixEffect matrix => new SvgElement("feColorMatrix").With("values", SvgSyntax.Numbers(matrix.Values)),
        FloodEffect flood => new SvgElement("feFlood")
            .With("flood-color", SvgSyntax.Color(flood.Color)).With("flood-opacity", SvgSyntax.Opacity(flood.Color.Opacity)),
        BlendEffect blend => new SvgElement("feBlend").With("mode", blend.Mode.Keyword()),
        CompositeEffect { Operator: CompositeOperator.Lighter } => Describe(new ArithmeticEffect(0, 1, 1, 0)),
        CompositeEffect composite => new SvgElement("feComposite").With("operator", composite.Operator.Keyword()),
        ArithmeticEffect sum => new SvgElement("feComposite").With("operator", "arithmetic")
            .With("k1", sum.Product).With("k2", sum.First).With("k3", sum.Second).With("k4", sum.Constant),
        MorphologyEffect morphology => new SvgElement("feMorphology")
            .With("operator", morphology.Dilates ? "dilate" : "erode").With("radius", Pair(morphology.Radius)),
        DisplacementEffect map => new SvgElement("feDisplacementMap").With("scale", map.Scale.X)
            .With("xChannelSelector", map.X.ToString()[..1]).With("yChannelSelector", map.Y.ToString()[..1]),
        TransferEffect transfer => new(
            "feComponentTransfer", Function("feFuncR", transfer.Red), Function("feFuncG", transfer.Green),
            Function("feFuncB", transfer.Blue), Function("feFuncA", transfer.Alpha)),
        TurbulenceEffect noise => Turbulence(noise),
        ConvolutionEffect convolution => Convolution(convolution),
        LightingEffect lighting => Lighting(lighting),
        _ => throw new UnreachableException(),
    };

    private static SvgElement Merge(params string[] inputs) =>
        new("feMerge", [.. inputs.Select(input => new SvgElement("feMergeNode").With("in", input))]);

    /// <summary>Spelt out, because <c>feDropShadow</c> is newer than many editors.</summary>
    private static SvgElement[] DropShadow(DropShadowEffect shadow, string input) =>
    [
        Single(new BlurEffect(shadow.Deviation), input),
        Single(new OffsetEffect(shadow.Offset)).With("result", "cast"),
        Single(new FloodEffect(shadow.Color)),
        Single(new CompositeEffect(CompositeOperator.In)).With("in2", "cast").With("result", "shadow"),
        Merge("shadow", input),
    ];

    private static SvgElement Function(string tag, TransferFunction function) => function switch
    {
        LinearTransfer line =>
            new SvgElement(tag).With("type", "linear").With("slope", line.Slope).With("intercept", line.Intercept),
        GammaTransfer curve => new SvgElement(tag).With("type", "gamma")
            .With("amplitude", curve.Amplitude).With("exponent", curve.Exponent).With("offset", curve.Offset),
        TableTransfer table => new SvgElement(tag)
            .With("type", table.IsDiscrete ? "discrete" : "table").With("tableValues", SvgSyntax.Numbers(table.Values)),
        _ => throw new UnreachableException(),
    };

    private static SvgElement Turbulence(TurbulenceEffect noise) => new SvgElement("feTurbulence")
        .With("type", noise.IsFractal ? "fractalNoise" : null)
        .With("baseFrequency", Pair(noise.Frequency))
        .With("numOctaves", noise.Octaves)
        .With("seed", noise.Seed)
        .With("stitchTiles", noise.StitchedTile is null ? null : "stitch");

    private static SvgElement Convolution(ConvolutionEffect convolution) => new SvgElement("feConvolveMatrix")
        .With("order", convolution.Columns, convolution.Rows)
        .With("kernelMatrix", SvgSyntax.Numbers(convolution.Kernel))
        .With("divisor", convolution.Divisor).With("bias", convolution.Bias)
        .With("targetX", convolution.Target.Column).With("targetY", convolution.Target.Row)
        .With("edgeMode", convolution.Edges.Keyword())
        .With("preserveAlpha", convolution.PreservesAlpha ? "true" : null);

    private static SvgElement Lighting(LightingEffect lighting)
    {
        var surface = lighting.Shininess is { } shininess
            ? new SvgElement("feSpecularLighting")
                .With("specularConstant", lighting.Reflectance).With("specularExponent", shininess)
            : new SvgElement("feDiffuseLighting").With("diffuseConstant", lighting.Reflectance);
        return surface.With("surfaceScale", lighting.SurfaceScale).With("lighting-color", SvgSyntax.Color(lighting.Color))
            with
        { Children = [Source(lighting.Light)] };
    }

    private static SvgElement Source(Light light) => light switch
    {
        DistantLight sun => new SvgElement("feDistantLight").With("azimuth", sun.Azimuth).With("elevation", sun.Elevation),
        PointLight lamp => Placed("fePointLight", lamp.Position),
        SpotLight spot => Placed("feSpotLight", spot.Position)
            .With("pointsAtX", spot.Target.Point.X).With("pointsAtY", spot.Target.Point.Y).With("pointsAtZ", spot.Target.Height)
            .With("specularExponent", spot.Focus).With("limitingConeAngle", spot.ConeAngle),
        _ => throw new UnreachableException(),
    };

    private static SvgElement Placed(string tag, LightPosition position) =>
        new SvgElement(tag).With("x", position.Point.X).With("y", position.Point.Y).With("z", position.Height);

    private static string Pair(Point pair) => SvgSyntax.Numbers(pair.X == pair.Y ? [pair.X] : [pair.X, pair.Y]);
}
