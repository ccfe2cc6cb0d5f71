using System.Runtime.InteropServices;

namespace Vector.Core;

/// <summary>
/// An immutable outline of lines and curves, equal to any other with the same steps. See <see cref="PathBuilder"/>.
/// </summary>
public sealed class PathData : IEquatable<PathData>
{
    private readonly PathVerb[] verbs;
    private readonly Point[] points;
    private int hash;

    /// <summary>Every subpath in <paramref name="verbs"/> starts with a move and has at least one more step.</summary>
    internal PathData(PathVerb[] verbs, Point[] points)
    {
        this.verbs = verbs;
        this.points = points;
        Bounds = Measure(verbs, points);
    }

    internal static PathData Empty { get; } = new([], []);

    /// <summary>The smallest rectangle around the outline itself.</summary>
    internal Rect Bounds { get; }

    internal bool IsEmpty => verbs.Length == 0;

    internal ReadOnlySpan<PathVerb> Verbs => verbs;

    internal ReadOnlySpan<Point> Points => points;

    /// <summary>Whether the path is one upright rectangle, which is then its <see cref="Bounds"/>.</summary>
    internal bool IsRectangle
    {
        get
        {
            if (points.Length is not (4 or 5) || Verbs[1..].ContainsAnyExcept(PathVerb.Line, PathVerb.Close))
                return false;
            var (a, b, c, d) = (points[0], points[1], points[2], points[3]);
            var closes = points.Length == 4 || points[4] == a;
            var (across, down) = (new Point(c.X, a.Y), new Point(a.X, c.Y));
            return closes && ((b, d) == (across, down) || (b, d) == (down, across));
        }
    }

    /// <summary>A rectangle, clockwise from its top left corner.</summary>
    public static PathData Rectangle(Rect box) => Polygon(box.Corners);

    /// <summary>A rectangle whose corners are quarter circles.</summary>
    public static PathData RoundedRectangle(Rect box, double radius) => RoundedRectangle(box, radius, radius);

    /// <summary>An upright ellipse, clockwise from its rightmost point.</summary>
    public static PathData Ellipse(Point center, double radiusX, double radiusY) => new PathBuilder()
        .MoveTo(center + new Point(radiusX, 0))
        .QuarterTo(center + new Point(radiusX, radiusY), center + new Point(0, radiusY))
        .QuarterTo(center + new Point(-radiusX, radiusY), center + new Point(-radiusX, 0))
        .QuarterTo(center + new Point(-radiusX, -radiusY), center + new Point(0, -radiusY))
        .QuarterTo(center + new Point(radiusX, -radiusY), center + new Point(radiusX, 0))
        .Close().Build();

    /// <summary>A circle.</summary>
    public static PathData Circle(Point center, double radius) => Ellipse(center, radius, radius);

    /// <summary>A closed path of straight lines.</summary>
    public static PathData Polygon(params ReadOnlySpan<Point> corners) => new PathBuilder().AddLines(corners).Close().Build();

    internal static PathData RoundedRectangle(Rect box, double radiusX, double radiusY)
    {
        var (x, y) = (Math.Min(radiusX, box.Width / 2), Math.Min(radiusY, box.Height / 2));
        if (x <= 0 || y <= 0)
            return Rectangle(box);
        var (left, top, right, bottom) = box;
        return new PathBuilder().MoveTo(new(left + x, top))
            .LineTo(new(right - x, top)).QuarterTo(new(right, top), new(right, top + y))
            .LineTo(new(right, bottom - y)).QuarterTo(new(right, bottom), new(right - x, bottom))
            .LineTo(new(left + x, bottom)).QuarterTo(new(left, bottom), new(left, bottom - y))
            .LineTo(new(left, top + y)).QuarterTo(new(left, top), new(left + x, top))
            .Close().Build();
    }

    /// <inheritdoc/>
    public bool Equals(PathData? other) => ReferenceEquals(this, other)
        || (other is not null && Verbs.SequenceEqual(other.Verbs) && PointBytes.SequenceEqual(other.PointBytes));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PathData);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        if (hash != 0)
            return hash;
        var combined = new HashCode();
        combined.AddBytes(PointBytes);
        return hash = combined.ToHashCode() | 1;
    }

    internal PathData Transformed(Transform transform)
    {
        if (transform.IsIdentity)
            return this;
        var moved = new Point[points.Length];
        for (var i = 0; i < moved.Length; i++)
            moved[i] = transform.Apply(points[i]);
        return new(verbs, moved);
    }

    /// <summary>The smallest rectangle around the transformed outline.</summary>
    internal Rect BoundsUnder(Transform transform) =>
        transform.KeepsAxes ? transform.Apply(Bounds) : Transformed(transform).Bounds;

    internal List<Contour> Contours()
    {
        List<Contour> contours = [];
        List<Curve> curves = [];
        var (start, next) = (default(Point), 0);
        for (var i = 0; i < verbs.Length; i++)
        {
            if (verbs[i] == PathVerb.Move)
                start = points[next++];
            else if (verbs[i] != PathVerb.Close)
                curves.Add(ReadCurve(verbs[i], points, ref next));
            else if (points[next - 1] != start)
                curves.Add(Curve.Line(points[next - 1], start));

            if (i + 1 == verbs.Length || verbs[i + 1] == PathVerb.Move)
            {
                contours.Add(new(start, [.. curves], verbs[i] == PathVerb.Close));
                curves.Clear();
            }
        }
        return contours;
    }

    private ReadOnlySpan<byte> PointBytes => MemoryMarshal.AsBytes(Points);

    private static Rect Measure(PathVerb[] verbs, Point[] points)
    {
        var (bounds, next) = (Rect.Nothing, 0);
        foreach (var verb in verbs)
        {
            if (verb is PathVerb.Move or PathVerb.Line)
                bounds = bounds.Including(points[next++]);
            else if (verb != PathVerb.Close)
                bounds = bounds.Union(ReadCurve(verb, points, ref next).Bounds);
        }
        return bounds;
    }

    private static Curve ReadCurve(PathVerb verb, Point[] points, ref int next) => verb switch
    {
        PathVerb.Line => Curve.Line(points[next - 1], points[next++]),
        PathVerb.Quadratic => Curve.Quadratic(points[next - 1], points[next++], points[next++]),
        _ => new(points[next - 1], points[next++], points[next++], points[next++]),
    };
}
