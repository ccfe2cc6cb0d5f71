using System.Globalization;

namespace Vector.Swf;

/// <summary>
/// A number in steps of 1/65536. It converts to and from <see cref="double"/>, and is range-checked when written.
/// </summary>
public readonly record struct Fixed16 : IFormattable
{
    internal const double One = 65536;

    private Fixed16(double steps) => Steps = steps;

    internal double Steps { get; }

    /// <summary>The nearest step.</summary>
    public static implicit operator Fixed16(double value) => new(Math.Round(value * One));

    /// <summary>The exact value.</summary>
    public static implicit operator double(Fixed16 value) => value.Steps == 0 ? 0 : value.Steps / One;

    /// <inheritdoc/>
    public override string ToString() => ToString(null, CultureInfo.InvariantCulture);

    /// <inheritdoc/>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        ((double)this).ToString(format ?? "0.#####", formatProvider);
}
