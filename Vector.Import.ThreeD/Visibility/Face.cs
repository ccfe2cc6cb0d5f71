using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>A coloured triangle on the screen, with its corners clockwise.</summary>
internal sealed class Face
{
    /// <summary>In steps of the grid. A thinner triangle shows nothing, and its slope is mostly rounding error.</summary>
    private const double LeastWidth = 1e-5;

    private readonly Point slope;

    private Face(Polygon polygon, Point3 a, Point3 b, Point3 c, Slack slack, Look look)
    {
        (Polygon, A, B, C, Slack, Look) = (polygon, a, b, c, slack, look);
        (Farthest, Nearest) = (Math.Min(a.Z, Math.Min(b.Z, c.Z)), Math.Max(a.Z, Math.Max(b.Z, c.Z)));
        IsOpaque = look.Color.IsOpaque;
        Bounds = Rect.Around(a.Flat, b.Flat, c.Flat);
        var normal = (b - a).Cross(c - a);
        (slope, Area) = (-normal.Flat / normal.Z, normal.Z / 2);
    }

    public Polygon Polygon { get; }

    public Point3 A { get; }

    public Point3 B { get; }

    public Point3 C { get; }

    public Slack Slack { get; }

    public Look Look { get; }

    /// <summary>The bands of toon shading, where the face crosses from one to another.</summary>
    public ToonBands? Bands { get; private init; }

    public Rect Bounds { get; }

    public Point Middle => (A.Flat + B.Flat + C.Flat) / 3;

    public double Area { get; }

    public double Nearest { get; }

    public double Farthest { get; }

    public bool IsOpaque { get; }

    /// <summary>The face with the given corners in either order; null if it is seen edge on.</summary>
    public static Face? Create(Polygon polygon, Point3 a, Point3 b, Point3 c, Slack slack, Look look, ToonBands? bands = null)
    {
        var (ab, ac) = (b.Flat - a.Flat, c.Flat - a.Flat);
        var turn = ab.Cross(ac);
        if (!(turn * turn > LeastWidth * LeastWidth * Math.Max(ab.LengthSquared, ac.LengthSquared)) || !double.IsFinite(turn))
            return null;
        return new(polygon, a, turn > 0 ? b : c, turn > 0 ? c : b, slack, look) { Bands = bands };
    }

    /// <summary>The nearness of the face's plane, which goes on beyond its edges.</summary>
    public double NearnessAt(Point point) => A.Z + slope.Dot(point - A.Flat);

    public Look LookAt(Point point) => Bands is null ? Look : Look with { Color = Bands.ColorAt(point) };

    public bool LooksLike(Face other) =>
        Look.Color == other.Look.Color && Look == other.Look && Bands is null && other.Bands is null;

    public bool HasCorner(Point3 point) => point == A || point == B || point == C;

    public bool HasCornersOf(Face other) => HasCorner(other.A) && HasCorner(other.B) && HasCorner(other.C);

    public bool Contains(Point point) => Inward(A, B, point) >= 0 && Inward(B, C, point) >= 0 && Inward(C, A, point) >= 0;

    public bool Covers(Rect box) => Bounds.Contains(box) && Contains(box.TopLeft) && Contains(new(box.Right, box.Top))
        && Contains(new(box.Right, box.Bottom)) && Contains(new(box.Left, box.Bottom));

    public bool Touches(Rect box) => Bounds.Overlaps(box) && Reaches(A, B, box) && Reaches(B, C, box) && Reaches(C, A, box);

    /// <summary>The part of a line that lies within the face on the screen, its edges included.</summary>
    public Interval Span(Point start, Point end)
    {
        var span = Within(Interval.Whole, A, B, start, end);
        span = span.IsEmpty ? span : Within(span, B, C, start, end);
        return span.IsEmpty ? span : Within(span, C, A, start, end);
    }

    /// <summary>The part of a segment that lies behind the face beyond doubt.</summary>
    public Interval Hides(in Segment segment)
    {
        var slack = Slack + segment.Slack;
        var behind = Interval.Whole.Where(
            Lead(segment.Start) - slack.At(segment.Start.Z), Lead(segment.End) - slack.At(segment.End.Z));
        if (behind.IsEmpty)
            return behind;
        var span = Span(segment.Start.Flat, segment.End.Flat);
        return new(Math.Max(span.From, behind.From), Math.Min(span.To, behind.To));
    }

    /// <summary>How much nearer than <paramref name="point"/> the face's plane is.</summary>
    public double Lead(Point3 point) => NearnessAt(point.Flat) - point.Z;

    public bool IsCoplanarWith(Face other) => Holds(other) || other.Holds(this);

    /// <summary>Of faces in one plane the later is on top, as a decal is; but a translucent one is never lost.</summary>
    public bool IsInFrontOf(Face other, Point point)
    {
        if (!IsCoplanarWith(other))
            return NearnessAt(point) > other.NearnessAt(point);
        return IsOpaque != other.IsOpaque ? other.IsOpaque : Polygon.Order > other.Polygon.Order;
    }

    private static double Inward(Point3 from, Point3 to, Point point) => (to.Flat - from.Flat).Cross(point - from.Flat);

    private static bool Reaches(Point3 from, Point3 to, Rect box) =>
        Inward(from, to, new(to.Y > from.Y ? box.Left : box.Right, to.X > from.X ? box.Bottom : box.Top)) >= 0;

    /// <summary>The edge is moved out a hair, so that a line along it is inside both the faces that share it.</summary>
    private static Interval Within(Interval span, Point3 from, Point3 to, Point start, Point end)
    {
        var margin = LeastWidth * (Math.Abs(to.X - from.X) + Math.Abs(to.Y - from.Y));
        return span.Where(Inward(from, to, start) + margin, Inward(from, to, end) + margin);
    }

    private bool Holds(Face other) => Holds(other.A) && Holds(other.B) && Holds(other.C);

    private bool Holds(Point3 point) => Math.Abs(Lead(point)) <= Slack.At(point.Z);
}
