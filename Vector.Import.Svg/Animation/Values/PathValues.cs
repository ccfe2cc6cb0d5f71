using System.Text;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// Reads path data for a morph. Commands are made absolute but keep their kinds, which must agree for two paths to mix.
/// </summary>
internal static class PathValues
{
    public static AnimatedValue? Parse(string text)
    {
        var (form, numbers) = (new StringBuilder(), new List<double>());
        var scanner = new Scanner(text);
        var command = ' ';
        Point pen = default, start = default;
        while (!scanner.IsAtEnd)
        {
            if (char.IsAsciiLetter(scanner.Peek()))
                scanner.TryTake(command = scanner.Peek());
            else
                command = command switch { 'M' => 'L', 'm' => 'l', 'Z' or 'z' => ' ', _ => command };

            var kind = char.ToUpperInvariant(command);
            if (ArgumentsOf(kind) is not { } arguments)
                return null;
            form.Append(kind);
            var origin = kind == command ? default : pen;
            foreach (var argument in arguments)
            {
                if (Read(ref scanner, argument, origin) is not { } number)
                    return null;
                pen = argument == 'x' ? pen with { X = number } : argument == 'y' ? pen with { Y = number } : pen;
                numbers.Add(number);
                form.Append(argument == 'f' ? AnimatedValue.Flag : AnimatedValue.Number).Append(' ');
            }
            (pen, start) = (kind == 'Z' ? start : pen, kind == 'M' ? pen : start);
        }
        return new(form.ToString(), [.. numbers]);
    }

    /// <summary>A letter for each argument: an x, a y, a flag or another number.</summary>
    private static string? ArgumentsOf(char kind) => kind switch
    {
        'M' or 'L' or 'T' => "xy",
        'H' => "x",
        'V' => "y",
        'S' or 'Q' => "xyxy",
        'C' => "xyxyxy",
        'A' => "nnnffxy",
        'Z' => "",
        _ => null,
    };

    private static double? Read(ref Scanner scanner, char argument, Point origin)
    {
        var shift = argument switch { 'x' => origin.X, 'y' => origin.Y, _ => 0 };
        if (argument != 'f')
            return scanner.TryListedNumber(out var number) ? number + shift : null;
        double? flag = scanner.TryTake('1') ? 1 : scanner.TryTake('0') ? 0 : null;
        scanner.TryTake(',');
        return flag;
    }
}
