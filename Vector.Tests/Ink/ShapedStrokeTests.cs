using Vector.Core;
using static Vector.Tests.Ink.Swatch;

namespace Vector.Tests.Ink;

public class ShapedStrokeTests
{
    private static readonly PathData Level = new PathBuilder().MoveTo(new(0.5, 50)).LineTo(new(100.5, 50)).Build();
    private static readonly PathData Wave = new PathBuilder()
        .MoveTo(new(5, 70)).CubicTo(new(30, -20), new(70, 120), new(95, 30)).Build();

    [Theory]
    [InlineData(10, 36)]
    [InlineData(50, 20)]
    [InlineData(90, 4)]
    public void A_taper_narrows_evenly(int x, double width) =>
        Assert.Equal(width, WidthAt(x, new(Color.Black, 40) { Shape = StrokeShape.Taper }), 0.3);

    [Theory]
    [InlineData(10, 24)]
    [InlineData(50, 40)]
    [InlineData(80, 32)]
    public void An_ellipse_is_one(int x, double width) =>
        Assert.Equal(width, WidthAt(x, new(Color.Black, 40) { Shape = StrokeShape.Ellipse }), 0.3);

    [Theory]
    [InlineData(25, 60)]
    [InlineData(50, 10)]
    [InlineData(62, 10)]
    [InlineData(75, 10)]
    public void Listed_widths_are_met_and_never_overshot(int x, double width) =>
        Assert.Equal(width, WidthAt(x, new(Color.Black, 40) { Shape = StrokeShape.FromWidths(0, 1.5, 0.25, 0.25, 1) }), 0.3);

    [Theory]
    [InlineData(LineJoin.Miter, LineCap.Butt)]
    [InlineData(LineJoin.Round, LineCap.Round)]
    [InlineData(LineJoin.Bevel, LineCap.Square)]
    public void At_an_even_width_it_is_the_plain_stroke(LineJoin join, LineCap cap)
    {
        var path = new PathBuilder().AddLines(new(15, 40), new(30, 15), new(45, 40), new(60, 15))
            .CubicTo(new(120, 60), new(50, 60), new(85, 15))
            .Add(PathData.Rectangle(new(15, 65, 45, 85))).Add(PathData.Circle(new(75, 78), 12)).Build();
        var plain = new Stroke(Blue.Faded(0.5), 10) { Join = join, Cap = cap };
        Look.Same(
            Picture(new Shape(path) { Stroke = plain }),
            Picture(new Shape(path) { Stroke = plain with { Shape = StrokeShape.FromWidths(1, 1) } }),
            limit: 0);
    }

    [Fact]
    public void Dashes_cut_the_shaped_line()
    {
        var dashed = new Stroke(Color.Black, 40) { Shape = StrokeShape.Taper, Dashes = [20, 20] };
        Assert.Equal(0, WidthAt(30, dashed));
        Assert.Equal(20, WidthAt(50, dashed), 0.3);
    }

    [Fact]
    public void The_outline_is_a_few_curves_that_meet_smoothly()
    {
        var curves = Assert.Single(new Stroke(Red, 10) { Shape = StrokeShape.Ellipse }.Outline(Wave, 1).Path.Contours()).Curves;
        Assert.InRange(curves.Length, 4, 14);
        Assert.All(
            curves.Zip([.. curves[1..], curves[0]]),
            pair => Assert.Equal(0, pair.First.EndDirection.AngleTo(pair.Second.StartDirection), 0.05));
    }

    [Fact]
    public void A_bend_tighter_than_the_stroke_leaves_no_pinholes()
    {
        var arch = new PathBuilder().MoveTo(new(610, 330)).QuadraticTo(new(640, 200), new(680, 330)).Build();
        Assert.Single(new Stroke(Red, 24) { Shape = StrokeShape.Ellipse }.Outline(arch, 2).Path.Contours());
    }

    [Fact]
    public void A_subpath_of_no_length_draws_nothing() =>
        Assert.True(new Stroke(Red, 10) { Shape = StrokeShape.Taper }.Outline(PathData.Polygon(Middle, Middle), 1).Path.IsEmpty);

    [Theory]
    [InlineData(new double[] { 1 })]
    [InlineData(new[] { 1, -0.5 })]
    [InlineData(new[] { 1, double.NaN })]
    public void Too_few_or_impossible_widths_are_refused(double[] widths) =>
        Assert.Throws<ArgumentException>(() => StrokeShape.FromWidths([.. widths]));

    private static double WidthAt(int x, Stroke stroke)
    {
        var picture = Picture(new Shape(Level) { Stroke = stroke });
        return Enumerable.Range(0, picture.Height).Sum(y => 1 - picture.ColorAt(x, y).R / 255.0);
    }
}
