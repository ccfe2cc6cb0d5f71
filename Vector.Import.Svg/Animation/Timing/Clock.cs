namespace Vector.Import.Svg;

/// <summary>Times are whole microseconds, so that sums are exact, held in doubles, so that "indefinite" is infinity.</summary>
internal static class Clock
{
    public const double Second = 1_000_000;

    public const double Indefinite = double.PositiveInfinity;

    public static double FromSeconds(double seconds) => Math.Round(seconds * Second);

    /// <summary>A clock value such as <c>1.5s</c>, <c>200ms</c> or <c>-1:30</c>; null if it is not one.</summary>
    public static double? Parse(ReadOnlySpan<char> text)
    {
        var scanner = new Scanner(text);
        var sign = scanner.TryTake('-') ? -1 : 1;
        if (sign > 0)
            scanner.TryTake('+');
        if (!scanner.TryNumber(out var seconds))
            return null;
        while (scanner.TryTake(':') && scanner.TryNumber(out var part))
            seconds = seconds * 60 + part;
        double? unit = scanner.Unit() switch
        {
            "" or "s" => 1,
            "ms" => 0.001,
            "min" => 60,
            "h" => 3600,
            _ => null,
        };
        return scanner.IsAtEnd && unit is { } known ? FromSeconds(sign * seconds * known) : null;
    }

    /// <summary>A length of time above zero, which may be indefinite; null if it is anything else.</summary>
    public static double? ParseDuration(string? text) =>
        text?.Trim() == "indefinite" ? Indefinite : Parse(text) is > 0 and var duration ? duration : null;
}
