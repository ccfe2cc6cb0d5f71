namespace Vector.Import.Svg;

/// <summary>Which size of the viewport a percentage refers to.</summary>
internal enum Axis
{
    X,
    Y,
    Diagonal,
}

/// <summary>What a length is a multiple of. Absolute units become pixels when they are read.</summary>
internal enum LengthUnit
{
    Pixel,
    Percent,
    Em,
    RootEm,
    StageWidth,
    StageHeight,
    StageMinimum,
    StageMaximum,
}

/// <summary>A distance as written. <see cref="Scope.Resolve"/> gives its pixels.</summary>
internal readonly record struct Length(double Value, LengthUnit Unit = LengthUnit.Pixel)
{
    private const double PixelsPerInch = 96;
    private const double PixelsPerMillimeter = PixelsPerInch / 25.4;

    /// <summary>CSS's measure for the height of an x and the width of a 0, where no font is consulted.</summary>
    private const double EmsPerLetter = 0.5;

    public static Length Percent(double value) => new(value, LengthUnit.Percent);

    public static Length? Parse(ReadOnlySpan<char> text)
    {
        var scanner = new Scanner(text);
        return TryRead(ref scanner, out var length) && scanner.IsAtEnd ? length : null;
    }

    /// <summary>The lengths of a list parted by commas or spaces; null if anything else is in it.</summary>
    public static Length[]? ParseList(ReadOnlySpan<char> text)
    {
        List<Length> lengths = [];
        for (var scanner = new Scanner(text); !scanner.IsAtEnd; scanner.TryTake(','))
        {
            if (!TryRead(ref scanner, out var length))
                return null;
            lengths.Add(length);
        }
        return [.. lengths];
    }

    public static bool TryRead(ref Scanner scanner, out Length length)
    {
        var read = scanner.TryNumber(out var number) ? Of(number, scanner.Unit()) : null;
        length = read.GetValueOrDefault();
        return read is not null;
    }

    /// <summary>The same distance without reference to a font, which is how a length is inherited.</summary>
    public Length InFontOf(Style style) => Unit switch
    {
        LengthUnit.Em => new(Value * style.FontSize),
        LengthUnit.RootEm => new(Value * style.Root.FontSize),
        _ => this,
    };

    /// <summary>The number, or the percentage of <paramref name="whole"/>.</summary>
    public double Of(double whole) => Unit == LengthUnit.Percent ? Value * whole / 100 : Value;

    public static Length? Of(double number, ReadOnlySpan<char> unit) => unit.IsEmpty ? new(number) : unit.ToLowerCase() switch
    {
        "px" => new(number),
        "%" => Percent(number),
        "in" => new(number * PixelsPerInch),
        "pt" => new(number * PixelsPerInch / 72),
        "pc" => new(number * PixelsPerInch / 6),
        "cm" => new(number * PixelsPerMillimeter * 10),
        "mm" => new(number * PixelsPerMillimeter),
        "q" => new(number * PixelsPerMillimeter / 4),
        "em" => new(number, LengthUnit.Em),
        "ex" or "ch" => new(number * EmsPerLetter, LengthUnit.Em),
        "rem" => new(number, LengthUnit.RootEm),
        "vw" => new(number, LengthUnit.StageWidth),
        "vh" => new(number, LengthUnit.StageHeight),
        "vmin" => new(number, LengthUnit.StageMinimum),
        "vmax" => new(number, LengthUnit.StageMaximum),
        _ => null,
    };
}
