using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads <c>feColorMatrix</c> and <c>feComponentTransfer</c>. Whatever is invalid in them changes nothing.</summary>
internal static class ColorEffectReader
{
    public static ColorMatrixEffect Matrix(Primitive primitive) => (primitive["type"], primitive.Numbers("values")) switch
    {
        ("saturate", var values) =>
            values is [var amount] ? ColorMatrixEffect.Saturate(Math.Max(0, amount)) : ColorMatrixEffect.Identity,
        ("hueRotate", var values) => values is [var degrees] ? ColorMatrixEffect.RotateHue(degrees) : ColorMatrixEffect.Identity,
        ("luminanceToAlpha", _) => ColorMatrixEffect.LuminanceToAlpha,
        (_, { Count: ColorMatrixEffect.Rows * ColorMatrixEffect.Columns } values) => new(values),
        _ => ColorMatrixEffect.Identity,
    };

    public static TransferEffect Transfer(Primitive primitive)
    {
        TransferFunction Last(string name) =>
            primitive.Children.Where(child => child.Name == name).Select(Function).LastOrDefault(TransferFunction.Identity);
        return new(Last("feFuncR"), Last("feFuncG"), Last("feFuncB"), Last("feFuncA"));
    }

    private static TransferFunction Function(Primitive function) => (function["type"], function.Numbers("tableValues")) switch
    {
        ("linear", _) => new LinearTransfer(function.Number("slope") ?? 1, function.Number("intercept") ?? 0),
        ("gamma", _) => new GammaTransfer(
            function.Number("amplitude") ?? 1, function.Number("exponent") ?? 1, function.Number("offset") ?? 0),
        ("table", [var first, var last]) => new LinearTransfer(last - first, first),
        ("table" or "discrete", { Count: > 0 } values) => new TableTransfer(values, IsDiscrete: function["type"] == "discrete"),
        _ => TransferFunction.Identity,
    };
}
