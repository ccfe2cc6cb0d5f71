using System.Text;

namespace Vector.Import.Svg;

/// <summary>
/// An attribute's value as numbers in a form. Values of the same form can be mixed and added; others only replace one another.
/// </summary>
/// <param name="Form">The text, with a <see cref="Number"/> or a <see cref="Flag"/> in the place of each number.</param>
/// <param name="Numbers">Empty for a word or an address.</param>
internal sealed record AnimatedValue(string Form, double[] Numbers)
{
    public const char Number = '\u0001';

    /// <summary>The place of a number that is rounded to 0 or 1.</summary>
    public const char Flag = '\u0002';

    public AnimatedValue Zero => this with { Numbers = new double[Numbers.Length] };

    public static AnimatedValue Word(string text) => new(text, []);

    public static AnimatedValue List(params double[] numbers) => new(string.Join(',', numbers.Select(_ => Number)), numbers);

    public static AnimatedValue Function(string name, params double[] numbers) => new($"{name}({List(numbers).Form})", numbers);

    public bool MixesWith(AnimatedValue other) =>
        Numbers.Length > 0 && Numbers.Length == other.Numbers.Length && Form == other.Form;

    /// <summary>The value a share of the way to <paramref name="other"/>; where they do not mix, the nearer one.</summary>
    public AnimatedValue Toward(AnimatedValue other, double share) => MixesWith(other)
        ? this with { Numbers = [.. Numbers.Zip(other.Numbers, (from, to) => from + (to - from) * share)] }
        : share < 0.5 ? this : other;

    public AnimatedValue Plus(AnimatedValue other, double times = 1) =>
        MixesWith(other) ? this with { Numbers = [.. Numbers.Zip(other.Numbers, (own, added) => own + added * times)] } : this;

    /// <summary>NaN where the values do not mix.</summary>
    public double DistanceTo(AnimatedValue other) =>
        MixesWith(other) ? Math.Sqrt(Numbers.Zip(other.Numbers, (from, to) => (to - from) * (to - from)).Sum()) : double.NaN;

    public override string ToString()
    {
        var (text, next) = (new StringBuilder(), 0);
        foreach (var letter in Form)
        {
            if (letter is not (Number or Flag) || next == Numbers.Length)
                text.Append(letter);
            else if (letter == Number)
                text.Append(AnimationText.Format(Numbers[next++]));
            else
                text.Append(Numbers[next++] < 0.5 ? '0' : '1');
        }
        return text.ToString();
    }
}
