namespace Vector.Core;

/// <summary>One subpath. A closed one ends at its start, with a closing line if it needs one.</summary>
internal sealed record Contour(Point Start, Curve[] Curves, bool IsClosed)
{
    public Point End => Curves.Length > 0 ? Curves[^1].End : Start;

    /// <summary>The contour as a fill sees it.</summary>
    public Contour Closed => End == Start ? this with { IsClosed = true } : new(Start, [.. Curves, Curve.Line(End, Start)], true);

    public Contour Reversed => new(End, [.. Curves.Reverse().Select(curve => curve.Reversed)], IsClosed);

    /// <summary>
    /// Points along the contour, both ends included, whose chords stay within <paramref name="tolerance"/> of it.
    /// </summary>
    public List<Point> Flatten(double tolerance)
    {
        List<Point> points = [Start];
        foreach (var curve in Curves)
        {
            var chords = curve.ChordsWithin(tolerance);
            for (var step = 1; step < chords; step++)
                points.Add(curve.At((double)step / chords));
            points.Add(curve.End);
        }
        return points;
    }
}
