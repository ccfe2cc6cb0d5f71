namespace Vector.Core;

/// <summary>
/// Finds the area that a stroke of changing width covers: a dense polygon around each subpath, fitted with curves.
/// </summary>
internal sealed class ShapedOutline
{
    /// <summary>The angle between the points of a round cap or join, and the sharpest turn that needs no join: 3°.</summary>
    private const double ArcStep = Math.PI / 60;

    private readonly Stroke stroke;
    private readonly List<Point> outline = [];
    private readonly List<Point[]> loops = [];

    /// <summary>
    /// Inside a tight bend the edge runs backwards, and would cancel other ink. What it sweeps there is added again.
    /// </summary>
    private readonly List<Point[]> folds = [];

    private ShapedOutline(Stroke stroke) => this.stroke = stroke;

    public static Area Trace(Stroke stroke, StrokeShape shape, PathData path, double scale)
    {
        var tolerance = Polygons.ToleranceFor(path.Bounds.Inflated(stroke.Width), scale);
        var tracer = new ShapedOutline(stroke);
        foreach (var contour in path.Contours())
        {
            var isRing = contour.IsClosed && shape.EndsAsItStarts;
            var spine = Spine(contour, tolerance, shape.Steps, share => stroke.Width / 2 * shape.WidthAt(share, isRing));
            tracer.AddLoop(spine, isRing);
        }
        var layers = new[] { tracer.loops, tracer.folds }.Select(loops => Polygons.Of(loops, FillRule.NonZero, tolerance));
        var covered = Polygons.Union(layers, tolerance);
        if (stroke.IsDashed)
        {
            var dashes = stroke with { Shape = null, Width = stroke.Width * shape.Widest };
            covered = covered.Intersect(Polygons.Of(dashes.Outline(path, scale), tolerance));
        }
        return new(covered.ToPath());
    }

    /// <summary>
    /// Points along the subpath, close enough to follow both its bends and its width. A corner has one for each side.
    /// </summary>
    private static List<Station> Spine(Contour contour, double tolerance, int widthSteps, Func<double, double> radiusAt)
    {
        var pieces = contour.Curves.SelectMany(curve => Pieces(curve, tolerance))
            .Where(piece => LengthOf(piece) > tolerance * 1e-6).ToList();
        var length = pieces.Sum(LengthOf);
        List<Station> spine = [];
        var reached = 0.0;
        foreach (var piece in pieces)
        {
            if (spine is not [.., var previous] || Math.Abs(previous.Direction.AngleTo(piece.StartDirection)) > 1e-6)
                spine.Add(new(piece.Start, piece.StartDirection, radiusAt(reached)));

            // Even steps of this angle crowd towards the ends, where a width changes fastest.
            var end = Math.Min(1, reached + LengthOf(piece) / length);
            var (from, to) = (Math.Acos(1 - 2 * reached), Math.Acos(1 - 2 * end));
            var steps = Math.Round((to - from) / Math.PI * widthSteps);
            for (var step = 1; step < steps; step++)
            {
                var along = (1 - Math.Cos(double.Lerp(from, to, step / steps))) / 2;
                var t = (along - reached) / (end - reached);
                spine.Add(new(piece.At(t), piece.VelocityAt(t).Unit, radiusAt(along)));
            }
            spine.Add(new(piece.End, piece.EndDirection, radiusAt(reached = end)));
        }
        return spine;

        static double LengthOf(Curve piece) => piece.Start.DistanceTo(piece.End);
    }

    /// <summary>The curve in slices that are all but straight.</summary>
    private static IEnumerable<Curve> Pieces(Curve curve, double tolerance)
    {
        var count = curve.ChordsWithin(tolerance / 16);
        return Enumerable.Range(0, count).Select(index => curve.Slice((double)index / count, (index + 1.0) / count));
    }

    private void AddLoop(List<Station> spine, bool isRing)
    {
        if (spine.Count == 0)
            return;
        AddSide(spine, isRing);
        AddSide([.. Enumerable.Reverse(spine).Select(station => station with { Direction = -station.Direction })], isRing);
        loops.Add([.. outline]);
        outline.Clear();
    }

    /// <summary>Adds the edge on the left of the spine, and what lies beyond its last point.</summary>
    private void AddSide(List<Station> spine, bool isRing)
    {
        outline.Add(spine[0].Left);
        foreach (var (from, to) in spine.Zip(spine.Skip(1)))
            AddStep(from, to);
        if (isRing)
            AddStep(spine[^1], spine[0]);
        else
            AddCap(spine[^1]);
    }

    private void AddStep(Station from, Station to)
    {
        var turn = from.Direction.AngleTo(to.Direction);
        var isCorner = from.Center.DistanceTo(to.Center) < from.Radius * 1e-6;
        if (turn > ArcStep)
            AddJoin(from, to, turn, isCorner ? stroke.Join : LineJoin.Round);
        else if (turn < -ArcStep && isCorner)
            outline.Add(from.Center);
        else if ((to.Left - from.Left).Dot(from.Direction) < 0)
            folds.Add([from.Center, from.Left, to.Left, to.Center]);
        outline.Add(to.Left);
    }

    private void AddJoin(Station from, Station to, double turn, LineJoin join)
    {
        var miter = 1 / Math.Cos(turn / 2);
        if (join == LineJoin.Round)
            AddArc(from, to, turn);
        else if (join == LineJoin.Miter && miter <= stroke.MiterLimit)
            outline.Add(from.Center + (from.Left + to.Left - from.Center * 2).Unit * (from.Radius * miter));
    }

    private void AddCap(Station end)
    {
        var turned = end with { Direction = -end.Direction };
        if (stroke.Cap == LineCap.Round)
            AddArc(end, turned, Math.PI);
        else if (stroke.Cap == LineCap.Square)
            outline.AddRange(end.Left + end.Direction * end.Radius, turned.Left + end.Direction * end.Radius);
    }

    private void AddArc(Station from, Station to, double turn)
    {
        var steps = Math.Ceiling(turn / ArcStep);
        for (var step = 1; step < steps; step++)
        {
            var share = step / steps;
            var direction = Point.FromAngle(from.Direction.Angle + turn * share);
            var (center, radius) = (Point.Lerp(from.Center, to.Center, share), double.Lerp(from.Radius, to.Radius, share));
            outline.Add(new Station(center, direction, radius).Left);
        }
    }

    /// <summary>A point of the path, with the way that the pen moves there and half the stroke's width.</summary>
    private readonly record struct Station(Point Center, Point Direction, double Radius)
    {
        public Point Left => Center - Direction.Perpendicular * Radius;
    }
}
