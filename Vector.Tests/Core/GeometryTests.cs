using Vector.Core;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.Core;

public class GeometryTests
{
    [Fact]
    public void Transforms_apply_in_the_order_written_and_can_be_undone()
    {
        var transform = Transform.Translate(1, 0).Then(Transform.Rotate(90)).Then(Transform.Scale(2, 3));
        Assert.Equal(0, transform.Apply(new Point(1, 0)).DistanceTo(new(0, 6)), 1e-9);
        Assert.Equal(0, transform.Inverse.Apply(new Point(0, 6)).DistanceTo(new(1, 0)), 1e-9);
        Assert.Equal((2, 3), (Math.Round(transform.MinScale, 9), Math.Round(transform.MaxScale, 9)));
    }

    [Fact]
    public void Bounds_follow_the_curve_and_not_its_controls() =>
        AssertNear(new(0, 0, 10, 7.5),
            new PathBuilder().MoveTo(default).CubicTo(new(0, 10), new(10, 10), new(10, 0)).Build().Bounds);

    [Fact]
    public void A_turned_circle_keeps_its_bounds() =>
        AssertNear(new(-5, -5, 5, 5), PathData.Circle(default, 5).BoundsUnder(Transform.Rotate(45)));

    [Fact]
    public void Nodes_are_equal_when_they_hold_the_same_things()
    {
        static Group Dot(double radius) =>
            new(new Shape(PathData.Circle(default, radius)) { Stroke = new(Red) { Dashes = [1, 2] } });
        Assert.Equal((Dot(1), Dot(1).GetHashCode()), (Dot(1), Dot(1).GetHashCode()));
        Assert.NotEqual(Dot(1), Dot(2));
    }

    [Fact]
    public void Polygons_can_be_combined_and_grown()
    {
        static Polygons Box(Rect box) => Polygons.Of(new(PathData.Rectangle(box)), tolerance: 0.01);
        AssertNear(new(4, 4, 11, 11), Box(new(0, 0, 10, 10)).Intersect(Box(new(5, 5, 20, 20))).Offset(1, LineJoin.Miter).Bounds);
    }

    [Theory]
    [InlineData(50.0, null, 50, 25)]
    [InlineData(500.0, 100.0, 200, 100)]
    [InlineData(33.0, null, 33, 17)]
    public void A_document_is_scaled_to_fit_in_whole_pixels(double? width, double? height, double newWidth, double newHeight)
    {
        var scaled = new Document(200, 100, Group.Empty).ScaledToFit(width, height);
        Assert.Equal((newWidth, newHeight), (scaled.Width, scaled.Height));
    }
}
