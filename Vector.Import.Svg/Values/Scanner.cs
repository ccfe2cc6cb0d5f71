using System.Globalization;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// Reads the numbers, words and punctuation that SVG's values are made of. Each step first passes any white space.
/// </summary>
internal ref struct Scanner(ReadOnlySpan<char> text)
{
    /// <summary>A double holds this many decimal digits exactly, so one division then gives the nearest value.</summary>
    private const int MostExactDigits = 15;

    private readonly ReadOnlySpan<char> text = text;
    private int at;

    public readonly ReadOnlySpan<char> Rest => text[at..];

    public bool IsAtEnd => Peek() == '\0' && at == text.Length;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>The numbers of a list, up to the first thing that is not one.</summary>
    public static List<double> Numbers(ReadOnlySpan<char> text)
    {
        List<double> numbers = [];
        for (var scanner = new Scanner(text); scanner.TryListedNumber(out var number);)
            numbers.Add(number);
        return numbers;
    }

    /// <summary>The value of a text that is one number and nothing else.</summary>
    public static double? Number(ReadOnlySpan<char> text)
    {
        var scanner = new Scanner(text);
        return scanner.TryNumber(out var number) && scanner.IsAtEnd ? number : null;
    }

    /// <summary>The next character, without taking it; NUL at the end.</summary>
    public char Peek()
    {
        while (CharacterAt(at) is ' ' or '\n' or '\t' or '\r' or '\f')
            at++;
        return CharacterAt(at);
    }

    public bool TryTake(char expected)
    {
        if (Peek() != expected)
            return false;
        at++;
        return true;
    }

    /// <summary>Takes a keyword or a function's name; empty if none comes next.</summary>
    public ReadOnlySpan<char> Word()
    {
        if (!char.IsAsciiLetter(Peek()))
            return [];
        var start = at;
        while (char.IsAsciiLetterOrDigit(CharacterAt(at)) || CharacterAt(at) == '-')
            at++;
        return text[start..at];
    }

    /// <summary>Takes the letters or the percent sign that directly follow a number.</summary>
    public ReadOnlySpan<char> Unit()
    {
        var start = at;
        while (char.IsAsciiLetter(CharacterAt(at)) || (at == start && CharacterAt(at) == '%'))
            at++;
        return text[start..at];
    }

    /// <summary>Takes a number and the comma after it, if there is one.</summary>
    public bool TryListedNumber(out double number)
    {
        if (!TryNumber(out number))
            return false;
        TryTake(',');
        return true;
    }

    public bool TryPoint(out Point point)
    {
        var y = 0.0;
        var found = TryListedNumber(out var x) && TryListedNumber(out y);
        point = new(x, y);
        return found;
    }

    /// <summary>Takes a number. As in browsers, one too large for a float is an error.</summary>
    public bool TryNumber(out double number)
    {
        var sign = Peek();
        var end = sign is '-' or '+' ? at + 1 : at;
        var significand = 0L;
        var wholeDigits = Digits(ref end, ref significand);
        var decimals = 0;
        if (CharacterAt(end) == '.')
        {
            end++;
            decimals = Digits(ref end, ref significand);
        }
        number = 0;
        if (wholeDigits + decimals == 0)
            return false;

        number = SkipExponent(ref end) || wholeDigits + decimals > MostExactDigits
            ? double.Parse(text[at..end], NumberStyles.Float, CultureInfo.InvariantCulture)
            : (sign == '-' ? -significand : significand) / PowersOfTen[decimals];
        if (Math.Abs(number) > float.MaxValue)
            return false;
        at = end;
        return true;
    }

    /// <summary>Takes an angle, which is in degrees unless it names another unit.</summary>
    public bool TryAngle(out double degrees)
    {
        var found = TryNumber(out var number);
        degrees = number * DegreesPer(Unit());
        return found && !double.IsNaN(degrees);
    }

    /// <summary>The size of an angle's unit; not a number if it is no such unit.</summary>
    public static double DegreesPer(ReadOnlySpan<char> unit) =>
        unit.ToLowerCase() switch { "" or "deg" => 1, "grad" => 0.9, "rad" => 180 / Math.PI, "turn" => 360, _ => double.NaN };

    private readonly char CharacterAt(int index) => (uint)index < (uint)text.Length ? text[index] : '\0';

    private readonly int Digits(ref int end, ref long value)
    {
        var start = end;
        for (; CharacterAt(end) is >= '0' and <= '9' and var digit; end++)
            value = value * 10 + (digit - '0');
        return end - start;
    }

    private readonly bool SkipExponent(ref int end)
    {
        if (CharacterAt(end) is not ('e' or 'E'))
            return false;
        var (after, exponent) = (CharacterAt(end + 1) is '-' or '+' ? end + 2 : end + 1, 0L);
        if (Digits(ref after, ref exponent) == 0)
            return false;
        end = after;
        return true;
    }
}
