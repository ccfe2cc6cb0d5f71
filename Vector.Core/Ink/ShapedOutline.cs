namespace Vector.Core;

/// <summary>Finds the area that a stroke of changing width covers: a dense polygon around each subpath, fitted with curves.</summary>
internal sealed class ShapedOutline
{
    /// <summary>The angle between the points of a round cap or join, and the sharpest turn that needs no join: 3°.</summary>
    private const double ArcStep = Math.PI / 60;

    private readonly Stroke stroke;
    private readonly List<Point> outline = [];

    private ShapedOutline(Stroke stroke) => this.stroke = stroke;

    public static Area Trace(Stroke stroke, StrokeShape shape, PathData path, double scale)
    {
        var tolerance = Polygons.ToleranceFor(path.Bounds.Inflated(stroke.Width), scale);
        var loops = path.Contours()
            .Select(contour => (Spine: Spine(contour, shape, stroke.Width / 2, tolerance), contour.IsClosed))
            .Where(subpath => subpath.Spine.Count > 1)
            .Select(subpath => new ShapedOutline(stroke).Around(subpath.Spine, subpath.IsClosed));
        var covered = Polygons.Of(loops, FillRule.NonZero, tolerance);
        if (stroke.IsDashed)
        {
            var dashes = stroke with { Shape = null, Width = stroke.Width * shape.Widest };
            covered = covered.Intersect(Polygons.Of(dashes.Outline(path, scale), tolerance));
        }
        return new(covered.ToPath());
    }

    /// <summary>Points along the subpath, close enough to follow both its bends and its width.</summary>
    private static List<Station> Spine(Contour contour, StrokeShape shape, double radius, double tolerance)
    {
        var points = contour.Flatten(tolerance / 16);
        var chords = points.Zip(points.Skip(1)).Where(chord => chord.First.DistanceTo(chord.Second) > tolerance * 1e-6).ToList();
        var length = chords.Sum(chord => chord.First.DistanceTo(chord.Second));
        List<Station> spine = [new(contour.Start, radius * shape.WidthAt(0))];
        var reached = 0.0;
        foreach (var (start, end) in chords)
        {
            // Even steps of this angle crowd towards the ends, where a width changes fastest.
            var share = start.DistanceTo(end) / length;
            var (from, to) = (Math.Acos(1 - 2 * reached), Math.Acos(Math.Max(-1, 1 - 2 * (reached + share))));
            var steps = Math.Max(1, Math.Round((to - from) / Math.PI * shape.Steps));
            for (var step = 1; step <= steps; step++)
            {
                var along = (1 - Math.Cos(double.Lerp(from, to, step / steps))) / 2;
                spine.Add(new(step == steps ? end : Point.Lerp(start, end, (along - reached) / share), radius * shape.WidthAt(along)));
            }
            reached = Math.Min(1, reached + share);
        }
        return spine;
    }

    private List<Point> Around(List<Station> spine, bool isClosed)
    {
        AddSide(spine, isClosed);
        spine.Reverse();
        AddSide(spine, isClosed);
        return outline;
    }

    /// <summary>Adds the edge on the left of the spine, and what lies beyond its last point.</summary>
    private void AddSide(List<Station> spine, bool isClosed)
    {
        var first = DirectionInto(1);
        outline.Add(spine[0].Beside(first));
        for (var i = 1; i < spine.Count - 1; i++)
            AddJoin(spine[i], DirectionInto(i), DirectionInto(i + 1));
        var last = DirectionInto(spine.Count - 1);
        if (isClosed)
            AddJoin(spine[^1], last, first);
        else
            AddCap(spine[^1], last);

        Point DirectionInto(int index) => (spine[index].Center - spine[index - 1].Center).Unit;
    }

    private void AddJoin(Station station, Point arriving, Point leaving)
    {
        var turn = arriving.AngleTo(leaving);
        var miter = 1 / Math.Cos(turn / 2);
        var point = station.Beside((arriving + leaving).Unit * miter);
        if (Math.Abs(turn) <= ArcStep)
        {
            outline.Add(point);
            return;
        }
        outline.Add(station.Beside(arriving));
        if (turn < 0)
            outline.Add(station.Center);
        else if (stroke.Join == LineJoin.Round)
            AddArc(station, arriving, turn);
        else if (stroke.Join == LineJoin.Miter && miter <= stroke.MiterLimit)
            outline.Add(point);
        outline.Add(station.Beside(leaving));
    }

    private void AddCap(Station end, Point direction)
    {
        outline.Add(end.Beside(direction));
        if (stroke.Cap == LineCap.Round)
            AddArc(end, direction, Math.PI);
        else if (stroke.Cap == LineCap.Square)
            outline.AddRange(end.Beside(direction) + direction * end.Radius, end.Beside(-direction) + direction * end.Radius);
    }

    private void AddArc(Station station, Point direction, double turn)
    {
        var steps = Math.Ceiling(turn / ArcStep);
        for (var step = 1; step < steps; step++)
            outline.Add(station.Beside(Point.FromAngle(direction.Angle + turn * step / steps)));
    }

    /// <summary>A point of the path, with half the stroke's width there.</summary>
    private readonly record struct Station(Point Center, double Radius)
    {
        /// <summary>The stroke's left edge, for a pen that moves in <paramref name="direction"/>.</summary>
        public Point Beside(Point direction) => Center - direction.Perpendicular * Radius;
    }
}
