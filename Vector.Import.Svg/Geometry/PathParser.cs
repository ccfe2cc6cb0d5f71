using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads path data. As in browsers, a path with an error in it is kept up to the last whole command.</summary>
internal ref struct PathParser
{
    private readonly PathBuilder path = new();
    private readonly ICollection<Point>? arcJoints;
    private Scanner scanner;
    private char previous;
    private Point lastControl;

    private PathParser(ReadOnlySpan<char> text, ICollection<Point>? arcJoints)
    {
        scanner = new(text);
        this.arcJoints = arcJoints;
    }

    /// <param name="text">The path data.</param>
    /// <param name="isWhole">Whether there was no error.</param>
    /// <param name="arcJoints">Receives the points at which arcs were cut into curves, which are no vertices.</param>
    public static PathData Parse(ReadOnlySpan<char> text, out bool isWhole, ICollection<Point>? arcJoints = null)
    {
        var parser = new PathParser(text, arcJoints);
        isWhole = parser.ReadCommands();
        return parser.path.Build();
    }

    private bool ReadCommands()
    {
        if (scanner.Peek() is not ('M' or 'm'))
            return scanner.IsAtEnd;
        for (var command = 'M'; !scanner.IsAtEnd;)
        {
            if (scanner.Peek() is var letter && char.IsAsciiLetter(letter))
                scanner.TryTake(command = letter);
            else if (previous == 'Z')
                return false;
            else if (previous == 'M')
                command = command == 'M' ? 'L' : 'l';

            var kind = char.ToUpperInvariant(command);
            if (!TryDraw(kind, origin: kind == command ? default : path.Pen))
                return false;
            previous = kind;
        }
        return true;
    }

    private bool TryDraw(char kind, Point origin)
    {
        var pen = path.Pen;
        var drawn = kind switch
        {
            'M' when scanner.TryPoint(out var end) => path.MoveTo(origin + end),
            'L' when scanner.TryPoint(out var end) => path.LineTo(origin + end),
            'H' when scanner.TryListedNumber(out var x) => path.LineTo(pen with { X = origin.X + x }),
            'V' when scanner.TryListedNumber(out var y) => path.LineTo(pen with { Y = origin.Y + y }),
            'C' when scanner.TryPoint(out var first) && scanner.TryPoint(out var second) && scanner.TryPoint(out var end) =>
                path.CubicTo(origin + first, lastControl = origin + second, origin + end),
            'S' when scanner.TryPoint(out var second) && scanner.TryPoint(out var end) =>
                path.CubicTo(previous is 'C' or 'S' ? pen * 2 - lastControl : pen, lastControl = origin + second, origin + end),
            'Q' when scanner.TryPoint(out var control) && scanner.TryPoint(out var end) =>
                path.QuadraticTo(lastControl = origin + control, origin + end),
            'T' when scanner.TryPoint(out var end) =>
                path.QuadraticTo(lastControl = previous is 'Q' or 'T' ? pen * 2 - lastControl : pen, origin + end),
            'A' when scanner.TryPoint(out var radii) && scanner.TryListedNumber(out var degrees)
                && TryFlag(out var isLarge) && TryFlag(out var isClockwise) && scanner.TryPoint(out var end) =>
                new Arc(radii, degrees, isLarge, isClockwise).Draw(path, origin + end, arcJoints),
            'Z' => previous == 'Z' ? path : path.Close(),
            _ => null,
        };
        return drawn is not null;
    }

    /// <summary>A flag is one digit, and needs nothing to part it from what follows.</summary>
    private bool TryFlag(out bool flag)
    {
        flag = scanner.TryTake('1');
        var found = flag || scanner.TryTake('0');
        scanner.TryTake(',');
        return found;
    }
}
