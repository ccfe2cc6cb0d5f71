using Vector.Core;
using Vector.Export.Flash;
using Vector.Swf;

namespace Vector.Tests.Flash;

public class EdgeFitterTests
{
    private const double Unit = 1.0 / 8, Tolerance = 1.0 / 8;

    [Fact]
    public void Any_cubic_is_followed_within_the_tolerance()
    {
        var random = new Random(1);
        Point Anywhere() => new(random.NextDouble() * 200, random.NextDouble() * 200);
        for (var trial = 0; trial < 100; trial++)
        {
            var path = new PathBuilder().MoveTo(Anywhere()).CubicTo(Anywhere(), Anywhere(), Anywhere()).Build();
            var (original, fitted) = (path.Contours()[0].Curves, Fit(path).Select(ToCurve).ToArray());
            Assert.InRange(Math.Max(Farthest(original, fitted), Farthest(fitted, original)), 0, Tolerance * 1.25);
        }
    }

    [Fact]
    public void A_circle_takes_few_curves_and_closes()
    {
        var edges = Fit(PathData.Circle(new(50.3, 50.3), 40));
        Assert.InRange(edges.Count, 5, 8);
        Assert.Equal(edges[0].Start, edges[^1].End);
    }

    [Fact]
    public void Many_short_lines_along_a_curve_become_a_curve()
    {
        Point[] parabola = [.. Enumerable.Range(0, 101).Select(x => new Point(x, x * x / 100.0))];
        Assert.NotNull(Assert.Single(Fit(new PathBuilder().AddLines(parabola).Build())).Control);
    }

    [Fact]
    public void An_edge_too_long_for_one_record_is_split()
    {
        List<SwfShapeRecord> records = [];
        new Edge(default, null, new(200_001, -7)).WriteTo(records);
        Assert.Equal((4, 200_001, -7), (records.Count, records.Sum(record => record.X), records.Sum(record => record.Y)));
    }

    private static List<Edge> Fit(PathData path) =>
        EdgeFitter.Fit(Polyline.Of(path.Contours()[0], Tolerance * Tracing.FlatteningShare), Unit, Tolerance);

    private static Curve ToCurve(Edge edge) =>
        Curve.Quadratic(edge.Start * Unit, (edge.Control ?? edge.Start) * Unit, edge.End * Unit);

    private static double Farthest(Curve[] from, Curve[] to)
    {
        static Point[] Along(Curve[] curves) =>
            [.. curves.SelectMany(curve => Enumerable.Range(0, 129).Select(step => curve.At(step / 128.0)))];
        var track = Along(to);
        return Along(from).Where((_, index) => index % 4 == 0)
            .Max(point => track.Zip(track.Skip(1), point.DistanceToSegment).Min());
    }
}
