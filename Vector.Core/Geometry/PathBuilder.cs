namespace Vector.Core;

/// <summary>Builds a <see cref="PathData"/> step by step, as a pen would draw it. The pen starts at the origin.</summary>
public sealed class PathBuilder
{
    /// <summary>How far towards the corner the control points of a quarter ellipse lie.</summary>
    private const double QuarterControl = 0.5522847498307936;

    private readonly List<PathVerb> verbs = [];
    private readonly List<Point> points = [];
    private Point start;
    private bool isDrawing;

    /// <summary>Where the pen is.</summary>
    internal Point Pen => isDrawing ? points[^1] : start;

    /// <summary>Lifts the pen and starts a new subpath.</summary>
    public PathBuilder MoveTo(Point point)
    {
        (start, isDrawing) = (point, false);
        return this;
    }

    /// <summary>Draws a straight line.</summary>
    public PathBuilder LineTo(Point end) => Add(PathVerb.Line, end);

    /// <summary>Draws a quadratic Bézier curve.</summary>
    public PathBuilder QuadraticTo(Point control, Point end) => Add(PathVerb.Quadratic, control, end);

    /// <summary>Draws a cubic Bézier curve.</summary>
    public PathBuilder CubicTo(Point control1, Point control2, Point end) => Add(PathVerb.Cubic, control1, control2, end);

    /// <summary>Joins the subpath's end to its start.</summary>
    public PathBuilder Close()
    {
        Add(PathVerb.Close);
        return MoveTo(start);
    }

    /// <summary>The path drawn so far.</summary>
    public PathData Build() => verbs.Count == 0 ? PathData.Empty : new([.. verbs], [.. points]);

    /// <summary>Draws the quarter ellipse that rounds off <paramref name="corner"/>.</summary>
    internal PathBuilder QuarterTo(Point corner, Point end) =>
        CubicTo(Point.Lerp(Pen, corner, QuarterControl), Point.Lerp(end, corner, QuarterControl), end);

    internal PathBuilder Add(Curve curve) =>
        curve.IsLine ? LineTo(curve.End) : CubicTo(curve.Control1, curve.Control2, curve.End);

    internal PathBuilder Add(Contour contour)
    {
        MoveTo(contour.Start);
        foreach (var curve in contour.Curves)
            Add(curve);
        return contour.IsClosed ? Close() : this;
    }

    /// <summary>Appends the subpaths of <paramref name="path"/>.</summary>
    internal PathBuilder Add(PathData path)
    {
        verbs.AddRange(path.Verbs);
        points.AddRange(path.Points);
        return MoveTo(default);
    }

    /// <summary>Starts an open subpath through <paramref name="corners"/>.</summary>
    internal PathBuilder AddLines(params ReadOnlySpan<Point> corners)
    {
        for (var i = 0; i < corners.Length; i++)
            _ = i == 0 ? MoveTo(corners[i]) : LineTo(corners[i]);
        return this;
    }

    private PathBuilder Add(PathVerb verb, params ReadOnlySpan<Point> arguments)
    {
        if (!isDrawing)
        {
            verbs.Add(PathVerb.Move);
            points.Add(start);
            isDrawing = true;
        }
        verbs.Add(verb);
        points.AddRange(arguments);
        return this;
    }
}
