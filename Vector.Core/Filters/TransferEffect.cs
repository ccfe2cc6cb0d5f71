namespace Vector.Core;

/// <summary>Passes each channel, not premultiplied, through a function of its own.</summary>
internal sealed record TransferEffect(TransferFunction Red, TransferFunction Green, TransferFunction Blue, TransferFunction Alpha)
    : ColorEffect
{
    private static readonly TableTransfer Linearized =
        new([.. Enumerable.Range(0, 52).Select(step => LinearLight.FromSrgb(step / 51.0))], IsDiscrete: false);

    /// <summary>Puts each colour's value in linear light in the place of its sRGB one.</summary>
    public static TransferEffect ToLinearLight { get; } = new(Linearized, Linearized, Linearized, TransferFunction.Identity);

    public override double? AlphaGain => Alpha is LinearTransfer { Intercept: 0 } line ? line.Slope : null;

    public override ColorMatrixEffect? AsMatrix() =>
        this is (LinearTransfer red, LinearTransfer green, LinearTransfer blue, LinearTransfer alpha)
            ? ColorMatrixEffect.From(new(red.ToChannel(), green.ToChannel(), blue.ToChannel(), alpha.ToChannel()))
            : null;

    protected override double[] Apply(double[] channels) =>
        [Red.Apply(channels[0]), Green.Apply(channels[1]), Blue.Apply(channels[2]), Alpha.Apply(channels[3])];
}

/// <summary>A function of one channel, which runs from 0 to 1. The caller clamps the result.</summary>
internal abstract record TransferFunction
{
    public static TransferFunction Identity { get; } = new LinearTransfer(1, 0);

    public abstract double Apply(double value);
}

/// <summary>A straight line.</summary>
internal sealed record LinearTransfer(double Slope, double Intercept) : TransferFunction
{
    public override double Apply(double value) => Slope * value + Intercept;

    public ChannelTransform ToChannel() => new(Slope, Intercept * 255);
}

/// <summary>A power curve.</summary>
internal sealed record GammaTransfer(double Amplitude, double Exponent, double Offset) : TransferFunction
{
    public override double Apply(double value) => Amplitude * Math.Pow(value, Exponent) + Offset;
}

/// <summary>Evenly spaced values, at least one, joined by straight lines or else by steps.</summary>
internal sealed record TableTransfer(ValueList<double> Values, bool IsDiscrete) : TransferFunction
{
    public override double Apply(double value)
    {
        var last = Values.Count - 1;
        if (IsDiscrete)
            return Values[Math.Min((int)(value * Values.Count), last)];
        var index = (int)(value * last);
        return double.Lerp(Values[index], Values[Math.Min(index + 1, last)], value * last - index);
    }
}
