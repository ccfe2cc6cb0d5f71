using System.Text;
using Vector.Core;

namespace Vector.Export.Svg;

/// <summary>
/// Writes path data with relative commands and their shorthands. Points are rounded first, so no error builds up.
/// </summary>
internal sealed class SvgPathWriter
{
    /// <summary>Whole numbers of steps up to this size are exact, and so are their differences.</summary>
    private const double MostSteps = 1e15;

    private readonly StringBuilder text = new();
    private readonly double stepsInUnit;
    private Point pen;
    private Point start;
    private char command;
    private bool lastNumberHasPoint;

    /// <summary>
    /// The control point that a smooth curve would take next, relative to the pen, and the verb that it would have.
    /// </summary>
    private (PathVerb Verb, Point Control) reflection;

    private SvgPathWriter(int decimals) => stepsInUnit = Math.Pow(10, decimals);

    public static string Write(PathData path, int decimals)
    {
        var writer = new SvgPathWriter(decimals);
        var points = path.Points;
        foreach (var verb in path.Verbs)
        {
            var count = verb switch
            {
                PathVerb.Cubic => 3,
                PathVerb.Quadratic => 2,
                PathVerb.Close => 0,
                _ => 1,
            };
            writer.Add(verb, points[..count]);
            points = points[count..];
        }
        return writer.text.ToString();
    }

    private void Add(PathVerb verb, ReadOnlySpan<Point> points)
    {
        Span<Point> offsets = stackalloc Point[points.Length];
        for (var i = 0; i < points.Length; i++)
            offsets[i] = new Point(Steps(points[i].X), Steps(points[i].Y)) - pen;
        switch (verb)
        {
            case PathVerb.Line when offsets[0] == default && pen != start:
                // A line of no length matters only as a whole subpath, where its caps make a dot.
                return;
            case PathVerb.Line when offsets[0].Y == 0:
                Begin('h');
                Append(offsets[0].X);
                break;
            case PathVerb.Line when offsets[0].X == 0:
                Begin('v');
                Append(offsets[0].Y);
                break;
            case PathVerb.Cubic or PathVerb.Quadratic when reflection == (verb, offsets[0]):
                Append(verb == PathVerb.Cubic ? 's' : 't', offsets[1..]);
                break;
            default:
                Append("mlqcz"[(int)verb], offsets);
                break;
        }
        reflection = offsets is [.., var control, var end] ? (verb, end - control) : default;
        pen = verb == PathVerb.Close ? start : pen + offsets[^1];
        start = verb == PathVerb.Move ? pen : start;
    }

    private double Steps(double coordinate) =>
        double.IsNaN(coordinate) ? 0 : Math.Round(Math.Clamp(coordinate * stepsInUnit, -MostSteps, MostSteps));

    private void Append(char letter, ReadOnlySpan<Point> offsets)
    {
        Begin(letter);
        foreach (var offset in offsets)
        {
            Append(offset.X);
            Append(offset.Y);
        }
    }

    /// <summary>A repeated command needs no letter, and neither does a line after a move.</summary>
    private void Begin(char letter)
    {
        if (letter != command || letter == 'z')
            text.Append(letter);
        command = letter == 'm' ? 'l' : letter;
    }

    private void Append(double steps)
    {
        var number = SvgSyntax.Number((decimal)(long)steps / (decimal)stepsInUnit);
        var standsApart = char.IsAsciiLetter(text[^1]) || number[0] == '-' || (number[0] == '.' && lastNumberHasPoint);
        text.Append(standsApart ? "" : " ").Append(number);
        lastNumberHasPoint = number.Contains('.');
    }
}
