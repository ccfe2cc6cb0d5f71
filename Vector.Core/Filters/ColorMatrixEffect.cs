namespace Vector.Core;

/// <summary>Makes each channel a weighted sum of all four and a constant. Channels run from 0 to 1, not premultiplied.</summary>
/// <param name="Values">Four rows of five: the weights of red, green, blue and alpha, and the constant.</param>
internal sealed record ColorMatrixEffect(params ValueList<double> Values) : ColorEffect
{
    public const int Rows = 4;
    public const int Columns = 5;

    private const int Alpha = 3;
    private const int Constant = 4;

    public static ColorMatrixEffect Identity { get; } = Mixing([1, 0, 0, 0, 1, 0, 0, 0, 1]);

    /// <summary>Black, as opaque as the input is bright.</summary>
    public static ColorMatrixEffect LuminanceToAlpha { get; } = new([.. new double[3 * Columns], 0.2125, 0.7154, 0.0721, 0, 0]);

    /// <summary>Whether the input's red, green and blue have no part in the result.</summary>
    public bool IgnoresColor => Values.Where((_, index) => index % Columns < Alpha).All(weight => weight == 0);

    public override double? AlphaGain =>
        Enumerable.Range(0, Alpha).All(color => this[Alpha, color] == 0 && this[color, Alpha] == 0) && this[Alpha, Constant] == 0
            ? this[Alpha, Alpha]
            : null;

    private static double[] Gray => [0.213, 0.715, 0.072, 0.213, 0.715, 0.072, 0.213, 0.715, 0.072];

    public double this[int row, int column] => Values[row * Columns + column];

    /// <summary>Grey at 0, unchanged at 1, and more vivid beyond.</summary>
    public static ColorMatrixEffect Saturate(double amount) => Mixing(Gray).Toward(Identity, amount);

    /// <summary>Unchanged at 0, and like an old photograph at 1.</summary>
    public static ColorMatrixEffect Sepia(double amount) =>
        Identity.Toward(Mixing([0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131]), amount);

    public static ColorMatrixEffect RotateHue(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        var quarterTurn = Mixing([-0.213, -0.715, 0.928, 0.143, 0.140, -0.283, -0.787, 0.715, 0.072], alpha: 0);
        return new([.. Saturate(cos).Values.Zip(quarterTurn.Values, (kept, turned) => kept + sin * turned)]);
    }

    /// <summary>The matrix that does what <paramref name="tint"/> does.</summary>
    public static ColorMatrixEffect From(ColorTransform tint) => new(
        tint.Red.Multiply, 0, 0, 0, tint.Red.Add / 255,
        0, tint.Green.Multiply, 0, 0, tint.Green.Add / 255,
        0, 0, tint.Blue.Multiply, 0, tint.Blue.Add / 255,
        0, 0, 0, tint.Alpha.Multiply, tint.Alpha.Add / 255);

    public override ColorMatrixEffect AsMatrix() => this;

    protected override double[] Apply(double[] channels)
    {
        double Mixed(int row) => this[row, Constant] + channels.Select((value, column) => value * this[row, column]).Sum();
        return [.. Enumerable.Range(0, Rows).Select(Mixed)];
    }

    private static ColorMatrixEffect Mixing(double[] threeByThree, double alpha = 1) =>
        new([.. threeByThree[..3], 0, 0, .. threeByThree[3..6], 0, 0, .. threeByThree[6..], 0, 0, 0, 0, 0, alpha, 0]);

    private ColorMatrixEffect Toward(ColorMatrixEffect other, double share) =>
        new([.. Values.Zip(other.Values, (from, to) => from + (to - from) * share)]);
}
