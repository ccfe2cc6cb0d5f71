namespace Vector.Core;

/// <summary>Where one facet of a bevel meets the next.</summary>
/// <param name="Foot">The point on the outline.</param>
/// <param name="Ray">How far the border moves for each unit of depth into the bevel.</param>
/// <param name="Normal">The direction away from the curved outline, by which the facet is lit here.</param>
internal readonly record struct FacetBorder(Point Foot, Point Ray, Point Normal);

/// <summary>
/// The part of a bevel that rises from one edge of the outline, like one side of a roof. Facets that turn a corner rise from a
/// single point. Where facets overlap, the one with the least depth is seen.
/// </summary>
/// <param name="Start">The border with the facet before.</param>
/// <param name="End">The border with the facet after.</param>
/// <param name="Gradient">The depth gained by a unit step along each axis.</param>
internal readonly record struct BevelFacet(FacetBorder Start, FacetBorder End, Point Gradient)
{
    /// <summary>A round join is made of facets that each turn 6°.</summary>
    private const double RoundStep = Math.PI / 30;

    /// <summary>
    /// The facets on the <see cref="Point.Perpendicular"/> side of the outline. Where a corner closes in on them they overlap,
    /// unless <paramref name="mitersOverlaps"/> asks for a mitre, which is right only between long edges.
    /// </summary>
    public static IEnumerable<BevelFacet> Along(Loop loop, LineJoin join, bool mitersOverlaps)
    {
        for (var index = 0; index < loop.Count; index++)
        {
            var next = index + 1;
            var (before, normal, after) = (NormalOf(index - 1), NormalOf(index), NormalOf(next));
            yield return new(
                new(loop[index], IsMitered(index) ? Miter(before, normal) : normal, loop.DirectionFrom(index).Perpendicular),
                new(loop[next], IsMitered(next) ? Miter(normal, after) : normal, loop.DirectionInto(next).Perpendicular),
                normal);
            if (!loop.IsCorner(index) || loop.TurnAt(index) > 0)
                continue;
            foreach (var facet in AroundCorner(loop[index], before, normal, join))
                yield return facet;
        }

        Point NormalOf(int index) => loop.EdgeFrom(index).Unit.Perpendicular;

        bool IsMitered(int index) => !loop.IsCorner(index) || (mitersOverlaps && loop.TurnAt(index) > 0);
    }

    /// <summary>The facet down to <paramref name="depth"/>, or to where its borders meet.</summary>
    public Point[] Corners(double depth)
    {
        var foot = End.Foot - Start.Foot;
        if ((Start.Ray - End.Ray).Dot(foot) is > 0 and var narrowing)
            depth = Math.Min(depth, foot.LengthSquared / narrowing);
        return [Start.Foot, End.Foot, End.Foot + End.Ray * depth, Start.Foot + Start.Ray * depth];
    }

    public double AreaTo(double depth) => Corners(depth) is [var a, var b, var c, var d] ? Math.Abs((c - a).Cross(d - b)) / 2 : 0;

    /// <summary>How deep into the bevel <paramref name="point"/> lies; negative on the other side of the outline.</summary>
    public double DepthAt(Point point) => (point - Start.Foot).Dot(Gradient);

    /// <summary>Positive on the facet's side of its first border, and growing with the distance.</summary>
    public double PastStart(Point point) => (point - Start.Foot).Cross(Start.Ray);

    /// <summary>Positive on the facet's side of its second border, and growing with the distance.</summary>
    public double BeforeEnd(Point point) => End.Ray.Cross(point - End.Foot);

    public Point NormalAt(Point point) => PastStart(point) is > 0 and var past
        ? Point.Lerp(Start.Normal, End.Normal, past / (past + Math.Max(0, BeforeEnd(point))))
        : Start.Normal;

    /// <summary>A rectangle around the part between two depths.</summary>
    public Rect BoundsUnder(Transform transform, double least, double most) => Rect.Around(
        transform.Apply(Start.Foot + Start.Ray * least), transform.Apply(Start.Foot + Start.Ray * most),
        transform.Apply(End.Foot + End.Ray * least), transform.Apply(End.Foot + End.Ray * most));

    /// <summary>
    /// Fills the wedge that opens between two edges' facets, in the shape that <see cref="Polygons.Offset"/> gives it.
    /// </summary>
    private static IEnumerable<BevelFacet> AroundCorner(Point corner, Point from, Point to, LineJoin join)
    {
        var turn = -Math.Abs(from.AngleTo(to));
        var middle = Turned(0.5);
        if (join == LineJoin.Bevel)
            return [Plane(from, to, middle) with { Gradient = middle / Math.Max(1e-3, middle.Dot(from)) }];
        if (join == LineJoin.Miter && Math.Cos(turn / 2) > 1 / Polygons.MiterLimit)
            return [Plane(from, Miter(from, to), from), Plane(Miter(from, to), to, to)];
        if (join == LineJoin.Miter)
        {
            var (first, second) = (Miter(from, middle), Miter(middle, to));
            return [Plane(from, first, from), Plane(first, second, middle), Plane(second, to, to)];
        }
        var steps = (int)Math.Ceiling(-turn / RoundStep);
        return Enumerable.Range(0, steps).Select(step => Cone(Turned((double)step / steps), Turned((step + 1.0) / steps)));

        Point Turned(double share) => Point.FromAngle(from.Angle + turn * share);

        BevelFacet Plane(Point startRay, Point endRay, Point normal) =>
            new(new(corner, startRay, normal), new(corner, endRay, normal), normal);

        BevelFacet Cone(Point start, Point end) => new(new(corner, start, start), new(corner, end, end), Miter(start, end));
    }

    /// <summary>The offset that goes one unit along each of two normals.</summary>
    private static Point Miter(Point first, Point second) => (first + second) / (1 + first.Dot(second));
}
