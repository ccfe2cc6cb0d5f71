using CsCheck;
using Vector.Core;
using static Vector.Tests.Ink.Swatch;

namespace Vector.Tests.Ink;

public class BevelTests
{
    private static readonly Bevel Slab = new(Box(20, 20, 80, 80, Gray), 20);

    [Theory]
    [InlineData(0, 50, 30, 50, 70)]
    [InlineData(90, 70, 50, 30, 50)]
    [InlineData(180, 50, 70, 50, 30)]
    [InlineData(-90, 30, 50, 70, 50)]
    public void The_side_towards_the_light_is_lit_and_the_face_keeps_its_colour(
        double angle, int litX, int litY, int shadedX, int shadedY)
    {
        // Slope and light are both at 45°, so the incidence goes from 0.707 to 1 on one side, and to 0 on the other.
        var picture = Picture(Slab with { LightAngle = angle });
        Assert.Equal(128 + 127 * (1 - Math.Exp(-0.293 * 3.2 * 0.5)), picture.ColorAt(litX, litY).R, 2.0);
        Assert.Equal(128 - 122 * (1 - Math.Exp(-0.707 * 1.9 * 0.5)), picture.ColorAt(shadedX, shadedY).R, 2.0);
        Assert.Equal(Gray, picture.ColorAt(50, 50));
        Assert.Equal(Color.White, picture.ColorAt(19, 50));
    }

    [Theory]
    [InlineData(BevelProfile.Flat, "+++0", 1, 20, 39, 42)]
    [InlineData(BevelProfile.Round, "++0", 1, 30, 40)]
    [InlineData(BevelProfile.HalfRound, "+0-", 4, 20, 36)]
    [InlineData(BevelProfile.Frame, "+--", 4, 13, 36)]
    [InlineData(BevelProfile.Mesa, "+00-", 10, 14, 26, 30)]
    [InlineData(BevelProfile.Smooth, "+++", 4, 20, 36)]
    [InlineData(BevelProfile.Point, "++--", 1, 19, 21, 39)]
    [InlineData(BevelProfile.Ruffle, "+-+-+", 2, 8, 16, 24, 32)]
    public void Each_profile_is_lit_where_it_rises_towards_the_face(BevelProfile profile, string slopes, params int[] columns)
    {
        var picture =
            Picture(new Bevel(Box(0, -100, 200, 200, Gray), 41) { Profile = profile, LightAngle = -90, LightElevation = 20 });
        var seen = columns.Select(x => (picture.ColorAt(x, 50).R - Gray.R) switch { > 4 => '+', < -4 => '-', _ => '0' });
        Assert.Equal(slopes, string.Concat(seen));
    }

    [Fact]
    public void The_far_wall_of_a_hole_is_lit()
    {
        var holed = new PathBuilder().Add(PathData.Rectangle(new(0, 0, 100, 100))).Add(PathData.Circle(Middle, 15)).Build();
        var picture = Picture(new Bevel(new Shape(holed) { Fill = Gray, FillRule = FillRule.EvenOdd }, 8) { LightAngle = -90 });
        Assert.True(picture.ColorAt(69, 50).R > 160 && picture.ColorAt(31, 50).R < 90);
        Assert.Equal(Color.White, picture.ColorAt(50, 50));
    }

    [Fact]
    public void Overlapping_shapes_are_bevelled_as_one() =>
        Assert.Equal(
            Picture(Slab), Picture(Slab with { Content = new Group(Box(20, 20, 60, 80, Gray), Box(40, 20, 80, 80, Gray)) }));

    [Theory]
    [InlineData(LineJoin.Miter, 3)]
    [InlineData(LineJoin.Round, 2)]
    [InlineData(LineJoin.Bevel, 1)]
    public void An_outer_bevel_turns_its_corners_by_the_join(LineJoin join, int covered)
    {
        var picture = Picture(Slab with { IsOuter = true, Join = join });
        int[] diagonal = [86, 91, 97];
        Assert.Equal(covered, diagonal.Count(at => picture.ColorAt(at, at).R < Gray.R));
        Assert.Equal(Gray, picture.ColorAt(21, 21));
    }

    [Fact]
    public void An_outer_bevel_leaves_no_seam_against_the_face()
    {
        var picture =
            Picture(new Bevel(new Shape(PathData.Circle(Middle, 25.3)) { Fill = Blue }, 20) { IsOuter = true, Contrast = 0 });
        Assert.All(Enumerable.Range(20, 60), at => Assert.Equal(Blue, picture.ColorAt(at, at)));
    }

    [Fact]
    public void A_bevel_with_its_own_fill_leaves_the_face_alone()
    {
        var picture = Picture(Slab with { Fill = Red, Contrast = 0 });
        Assert.Equal((Red, Gray), (picture.ColorAt(30, 50), picture.ColorAt(50, 50)));
    }

    [Fact]
    public void A_light_overhead_shades_a_round_bevel_alike_all_round()
    {
        var disc = new Shape(PathData.Circle(Middle, 45)) { Fill = Gray };
        var picture = Picture(new Bevel(disc, 30) { Profile = BevelProfile.Round, LightElevation = 90 });
        (int X, int Y)[] atDistance35 = [(85, 50), (50, 15), (71, 78), (22, 29), (29, 78)];
        Assert.All(atDistance35, at => AssertNear(picture.ColorAt(15, 50), picture.ColorAt(at.X, at.Y), levels: 1));
        Assert.True(picture.ColorAt(15, 50).R < 110);
    }

    [Fact]
    public void The_light_is_one_bitmap_and_approximately_flat_facets()
    {
        Assert.Equal(1, BitmapsIn(Slab));
        Assert.Equal(0, BitmapsIn(Slab, Approximately));
        var lowered = Assert.IsType<Group>(((ILowerable)Slab).Lower(Context()));
        var light = Assert.IsType<Shape>(lowered.Children[^1]);
        Look.Same(
            Picture(Slab),
            Picture(Slab.Content, Assert.IsType<BevelLight>(light.Fill).Lower(light.Area, Context(Fallback.Approximate))));
    }

    [Fact]
    public void Any_polygon_is_lit_all_over_by_a_bevel_that_is_wider_than_it()
    {
        var corner = Gen.Select(Gen.Int[5, 95], Gen.Int[5, 95], (x, y) => new Point(x, y));
        Gen.Select(corner.Array[3, 9], Gen.Enum<LineJoin>()).Sample(
            (corners, join) =>
            {
                var face = new Shape(PathData.Polygon(corners)) { Fill = Blue };
                var (plain, lit) = (Picture(face), Picture(new Bevel(face, 500) { Join = join, LightElevation = 90 }));
                return Enumerable.Range(0, 100 * 100)
                    .All(at => plain.ColorAt(at % 100, at / 100) != Blue || lit.ColorAt(at % 100, at / 100).B < 230);
            },
            seed: "0000000000000", iter: 40, threads: 1);
    }

    [Theory]
    [InlineData(LineJoin.Round)]
    [InlineData(LineJoin.Miter)]
    public void An_intricate_outline_is_offset_in_stages_to_the_same_place(LineJoin join)
    {
        var dots = Enumerable.Range(0, 100).Select(index => new Area(PathData.Circle(new(index % 10 * 9, index / 10 * 9), 4)));
        var grown = Polygons.Union(dots.Select(dot => Polygons.Of(dot, 0.04)), 0.04).Offset(300, join);
        SvgImport.Drawing.AssertNear(new(-304, -304, 385, 385), grown.Bounds, tolerance: 1);
        Assert.Single(grown.Loops);
    }

    [Fact]
    public void Deeply_nested_effects_take_no_exponential_time()
    {
        Node nested = Box(40, 40, 60, 60, Blue);
        for (var level = 0; level < 24; level++)
            nested = Shadow.Wall(new Bevel(nested, 0.5) { IsOuter = true }, new(1, 1));
        Assert.Equal(Blue, Picture(nested).ColorAt(50, 50));
    }
}
