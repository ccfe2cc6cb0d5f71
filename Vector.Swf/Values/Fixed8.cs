using System.Globalization;

namespace Vector.Swf;

/// <summary>
/// A number in steps of 1/256. It converts to and from <see cref="double"/>, and is range-checked when written.
/// </summary>
public readonly record struct Fixed8 : IFormattable
{
    internal const double One = 256;

    private Fixed8(double steps) => Steps = steps;

    internal double Steps { get; }

    /// <summary>The nearest step.</summary>
    public static implicit operator Fixed8(double value) => new(Math.Round(value * One));

    /// <summary>The exact value.</summary>
    public static implicit operator double(Fixed8 value) => value.Steps == 0 ? 0 : value.Steps / One;

    /// <inheritdoc/>
    public override string ToString() => ToString(null, CultureInfo.InvariantCulture);

    /// <inheritdoc/>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        ((double)this).ToString(format ?? "0.#####", formatProvider);
}
