using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads what a filter primitive does, with the defaults and the errors that browsers have.</summary>
internal static class EffectReader
{
    /// <summary>Further octaves are too faint to change a channel of eight bits.</summary>
    private const int MostOctaves = 9;

    /// <summary>The most weights that Skia, and so Chrome, convolves with.</summary>
    private const int LargestKernel = 256;

    private static readonly FilterEffect Nothing = new FloodEffect(Color.Transparent);
    private static readonly FilterEffect Unchanged = new OffsetEffect(default);

    /// <summary>Null for an element that is no primitive.</summary>
    public static FilterEffect? Read(Primitive primitive, Rect subregion) => primitive.Name switch
    {
        "feFlood" => new FloodEffect(FloodColor(primitive.Scope.Style)),
        "feImage" => Picture(primitive.Scope, subregion) is { } picture ? new PictureEffect(picture) : Nothing,
        "feTurbulence" => Turbulence(primitive, subregion),
        "feGaussianBlur" => new BlurEffect(Deviation(primitive, byDefault: 0)),
        "feOffset" => new OffsetEffect(Offset(primitive, byDefault: 0)),
        "feDropShadow" => new DropShadowEffect(
            Offset(primitive, byDefault: 2), Deviation(primitive, byDefault: 2), FloodColor(primitive.Scope.Style)),
        "feMorphology" => Morphology(primitive),
        "feDisplacementMap" => Displacement(primitive),
        "feConvolveMatrix" => Convolution(primitive),
        "feColorMatrix" => ColorEffectReader.Matrix(primitive),
        "feComponentTransfer" => ColorEffectReader.Transfer(primitive),
        "feMerge" => new MergeEffect(),
        "feBlend" => new BlendEffect(PropertyValues.Member<BlendMode>(primitive["mode"]) as BlendMode? ?? BlendMode.Normal),
        "feComposite" => Composite(primitive),
        "feDiffuseLighting" or "feSpecularLighting" => LightingReader.Read(primitive) ?? Nothing,
        _ => null,
    };

    private static Color FloodColor(Style style) =>
        style.Get(Properties.FloodColor).In(style).Faded(style.Get(Properties.FloodOpacity));

    private static Point Offset(Primitive primitive, double byDefault) =>
        primitive.Scaled(new(primitive.Number("dx") ?? byDefault, primitive.Number("dy") ?? byDefault));

    private static Point Deviation(Primitive primitive, double byDefault) =>
        (primitive.Pair("stdDeviation") ?? new(byDefault, byDefault)) is { X: >= 0, Y: >= 0 } deviation
            ? primitive.Scaled(deviation)
            : default;

    /// <summary>A file is fitted into the subregion; an element is drawn as it stands, from the subregion's corner.</summary>
    private static Node? Picture(Scope scope, Rect subregion)
    {
        if (subregion.IsEmpty)
            return null;
        if (scope.Element.Href?.Trim() is not ['#', ..] address)
            return Images.Convert(scope, subregion);
        if (scope.Find(address) is not { } target)
        {
            scope.WarnOfBrokenReference(address, "element");
            return null;
        }
        var node = scope.Converter.Reuse.Convert(target, variant: "feImage", () => scope.Converter.Convert(target).Node);
        return node is null ? null : new Group(node) { Transform = Transform.Translate(subregion.TopLeft) };
    }

    private static TurbulenceEffect Turbulence(Primitive primitive, Rect subregion) => new(
        primitive.Pair("baseFrequency") is { X: >= 0, Y: >= 0 } frequency ? frequency : default,
        (int)Math.Clamp(primitive.Number("numOctaves") ?? 1, 0, MostOctaves),
        (int)(primitive.Number("seed") ?? 0),
        IsFractal: primitive["type"] == "fractalNoise")
    {
        StitchedTile = primitive["stitchTiles"] == "stitch" && !subregion.IsEmpty ? subregion : null,
    };

    private static FilterEffect Morphology(Primitive primitive) =>
        primitive.Pair("radius") is { X: >= 0, Y: >= 0 } radius && radius != default
            ? new MorphologyEffect(primitive.Scaled(radius), Dilates: primitive["operator"] == "dilate")
            : Unchanged;

    private static DisplacementEffect Displacement(Primitive primitive)
    {
        ColorChannel Channel(string attribute) => primitive[attribute] switch
        {
            "R" => ColorChannel.Red,
            "G" => ColorChannel.Green,
            "B" => ColorChannel.Blue,
            _ => ColorChannel.Alpha,
        };
        var scale = primitive.Number("scale") ?? 0;
        return new(primitive.Scaled(new(scale, scale)), Channel("xChannelSelector"), Channel("yChannelSelector"));
    }

    private static FilterEffect Convolution(Primitive primitive)
    {
        var order = primitive.Pair("order") ?? new(3, 3);
        var (columns, rows, kernel) = ((int)order.X, (int)order.Y, primitive.Numbers("kernelMatrix"));
        var (column, row) = ((int?)primitive.Number("targetX") ?? columns / 2, (int?)primitive.Number("targetY") ?? rows / 2);
        var divisor = primitive.Number("divisor");
        if (kernel.Count != (long)columns * rows || divisor == 0 || column < 0 || column >= columns || row < 0 || row >= rows)
        {
            primitive.Scope.Warn(
                "invalid-value", "draws nothing, because its order, kernelMatrix, divisor and target do not agree; correct them");
            return Nothing;
        }
        if (kernel.Count > LargestKernel)
        {
            primitive.Scope.Warn(
                "unsupported", $"is left out, because its kernel has over {LargestKernel} numbers; use a smaller one");
            return Unchanged;
        }
        var sum = Math.Round(kernel.Sum(), digits: 6);
        return new ConvolutionEffect(columns, kernel)
        {
            Target = (column, row),
            Divisor = divisor ?? (sum == 0 ? 1 : sum),
            Bias = primitive.Number("bias") ?? 0,
            Edges = primitive["edgeMode"] switch { "wrap" => EdgeMode.Wrap, "none" => EdgeMode.None, _ => EdgeMode.Duplicate },
            PreservesAlpha = primitive["preserveAlpha"] == "true",
        };
    }

    private static FilterEffect Composite(Primitive primitive) => primitive["operator"] switch
    {
        "arithmetic" => new ArithmeticEffect(
            primitive.Number("k1") ?? 0, primitive.Number("k2") ?? 0, primitive.Number("k3") ?? 0, primitive.Number("k4") ?? 0),
        "in" => new CompositeEffect(CompositeOperator.In),
        "out" => new CompositeEffect(CompositeOperator.Out),
        "atop" => new CompositeEffect(CompositeOperator.Atop),
        "xor" => new CompositeEffect(CompositeOperator.Xor),
        "lighter" => new CompositeEffect(CompositeOperator.Lighter),
        _ => new CompositeEffect(CompositeOperator.Over),
    };
}
