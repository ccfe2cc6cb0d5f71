using Clipper2Lib;
using ClipperRule = Clipper2Lib.FillRule;

namespace Vector.Core;

/// <summary>
/// An area as closed polygons that cross nowhere. They lose the curves, which <see cref="ToPath"/> fits again; in return they
/// can be offset, and combining them never fails. Polygons that are combined must have the same tolerance.
/// </summary>
internal sealed class Polygons
{
    /// <summary>The longest point that <see cref="Offset"/> gives a corner, in multiples of the distance.</summary>
    public const double MiterLimit = 4;

    private const double ToleranceInPixels = 0.04;

    /// <summary>Chords keep well within the tolerance, so that offsetting and fitting have the rest of it.</summary>
    private const double ChordShare = 1.0 / 8;

    private const double GridStepsInTolerance = 1024;
    private const double LargestCoordinate = 1e15;

    /// <summary>In tolerances: about five pixels.</summary>
    private const double FirstStage = 128;

    private const int MostPlainVertices = 2000;

    private readonly Paths64 paths;

    private Polygons(Paths64 paths, double tolerance) => (this.paths, Tolerance) = (new(paths.Where(IsVisible)), tolerance);

    /// <summary>How far a fitted path may stray from the true outline.</summary>
    public double Tolerance { get; }

    public bool IsEmpty => paths.Count == 0;

    public Rect Bounds => Rect.Around([.. paths.SelectMany(path => path).Select(FromGrid)]);

    /// <summary>No point inside is further than this from the outline.</summary>
    public double Thickness => Bounds is { IsEmpty: false } box ? Math.Min(box.Width, box.Height) / 2 : 0;

    /// <summary>
    /// The outlines and the holes. The inside lies on the <see cref="Point.Perpendicular"/> side of every edge.
    /// </summary>
    public IEnumerable<Loop> Loops => paths.Select(path => new Loop([.. path.Select(FromGrid)], Tolerance));

    private bool IsIntricate => paths.Sum(path => path.Count) > MostPlainVertices;

    private double GridStep => Tolerance / GridStepsInTolerance;

    /// <summary>A tolerance that is invisible at <paramref name="scale"/>, and for small art also when it is zoomed.</summary>
    public static double ToleranceFor(Rect bounds, double scale) => bounds.LongerSide is > 0 and < double.PositiveInfinity
        ? Math.Clamp(ToleranceInPixels / scale, bounds.LongerSide * 1e-6, bounds.LongerSide * 1e-3)
        : ToleranceInPixels / scale;

    public static Polygons Of(Area area, double tolerance) =>
        Of(area.Path.Contours().Select(contour => contour.Flatten(tolerance * ChordShare)), area.Rule, tolerance);

    public static Polygons Of(IEnumerable<IEnumerable<Point>> loops, FillRule rule, double tolerance)
    {
        var step = tolerance / GridStepsInTolerance;
        var paths = new Paths64(loops.Select(loop => new Path64(loop.Select(point => ToGrid(point, step)))));
        return new(Clipper.Union(paths, rule == FillRule.EvenOdd ? ClipperRule.EvenOdd : ClipperRule.NonZero), tolerance);
    }

    public static Polygons Union(IEnumerable<Polygons> parts, double tolerance) =>
        new(Clipper.Union(new Paths64(parts.SelectMany(part => part.paths)), ClipperRule.NonZero), tolerance);

    public Polygons Intersect(Polygons other) => new(Clipper.Intersect(paths, other.paths, ClipperRule.NonZero), Tolerance);

    public Polygons Subtract(Polygons other) => new(Clipper.Difference(paths, other.paths, ClipperRule.NonZero), Tolerance);

    /// <summary>Whether the two differ by no more than specks.</summary>
    public bool CoversSameAs(Polygons other) =>
        Clipper.Area(Clipper.Xor(paths, other.paths, ClipperRule.NonZero)) < Math.Pow(8 * GridStepsInTolerance, 2);

    public Polygons Moved(Point offset) =>
        ToGrid(offset, GridStep) is var move ? new(Clipper.TranslatePaths(paths, move.X, move.Y), Tolerance) : this;

    /// <summary>The area grown by <paramref name="distance"/> on every side, or shrunk if that is negative.</summary>
    public Polygons Offset(double distance, LineJoin join)
    {
        if (-distance >= Thickness)
            return new([], Tolerance);

        // Moved far at once, each edge of an intricate outline would cross most others. In doubling stages they merge as they go.
        var (moved, covered) = (this, 0.0);
        for (var stage = FirstStage * Tolerance; moved.IsIntricate && covered + stage < Math.Abs(distance); stage *= 2)
            (moved, covered) = (moved.OffsetAtOnce(double.CopySign(stage, distance), join), covered + stage);
        return moved.OffsetAtOnce(distance - double.CopySign(covered, distance), join);
    }

    /// <summary>The outline as a few smooth curves, to be filled by either rule.</summary>
    public PathData ToPath()
    {
        var builder = new PathBuilder();
        foreach (var loop in Loops)
            builder.Add(CurveFitter.Fit(loop));
        return builder.Build();
    }

    /// <summary>The outline as it is, which is far quicker where an exporter will fit curves of its own.</summary>
    public PathData ToLines() =>
        paths.Aggregate(new PathBuilder(), (builder, path) => builder.AddLines([.. path.Select(FromGrid)]).Close()).Build();

    private Polygons OffsetAtOnce(double distance, LineJoin join)
    {
        var joinType = join switch
        {
            LineJoin.Round => JoinType.Round,
            LineJoin.Bevel => JoinType.Bevel,
            _ => JoinType.Miter,
        };
        var steps = Math.Clamp(distance / GridStep, -LargestCoordinate, LargestCoordinate);
        var arcTolerance = Math.Max(GridStepsInTolerance * ChordShare, Math.Abs(steps) * 1e-6);
        var moved = Clipper.InflatePaths(paths, steps, joinType, EndType.Polygon, MiterLimit, arcTolerance);
        return new(Clipper.SimplifyPaths(moved, GridStepsInTolerance * ChordShare / 8), Tolerance);
    }

    /// <summary>Rounding leaves slivers and pinholes thinner than the tolerance, which an offset would blow up.</summary>
    private static bool IsVisible(Path64 path) => Clipper.GetBounds(path) is var box
        && Math.Abs(Clipper.Area(path)) > Math.Max(box.Width, box.Height) * GridStepsInTolerance / 2;

    private static Point64 ToGrid(Point point, double step) => new(
        (long)Math.Round(Math.Clamp(point.X / step, -LargestCoordinate, LargestCoordinate)),
        (long)Math.Round(Math.Clamp(point.Y / step, -LargestCoordinate, LargestCoordinate)));

    private Point FromGrid(Point64 point) => new(point.X * GridStep, point.Y * GridStep);
}
