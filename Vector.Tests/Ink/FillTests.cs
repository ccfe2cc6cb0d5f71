using Vector.Core;
using static Vector.Tests.Ink.Swatch;

namespace Vector.Tests.Ink;

public class FillTests
{
    private static readonly Transform Square = Transform.FromPoints(new(10.5, 10.5), new(90.5, 10.5), new(10.5, 90.5));
    private static readonly Gradient Conical =
        Gradient.Conical(Middle, Middle + new Point(40, 0), Ramp(Color.Black, Color.White));
    private static readonly Gradient Diamond =
        Gradient.Diamond(Middle, new(90.5, 50.5), new(50.5, 70.5), Ramp(Color.Black, Color.White));
    private static readonly Bitmap RedThenBlue = Bitmap.Create(2, 1, (x, _) => x == 0 ? Red : Blue);

    [Theory]
    [InlineData(80, 50, 0)]
    [InlineData(80, 80, 64)]
    [InlineData(50, 80, 128)]
    [InlineData(50, 20, 128)]
    [InlineData(20, 50, 255)]
    public void A_conical_ramp_runs_half_a_turn_either_way(int x, int y, byte level) =>
        AssertNear(new(level, level, level), Picture(Filled(Conical)).ColorAt(x, y));

    [Theory]
    [InlineData(50, 50, 0)]
    [InlineData(70, 50, 128)]
    [InlineData(50, 40, 128)]
    [InlineData(40, 55, 128)]
    [InlineData(70, 60, 255)]
    public void A_diamond_ramp_is_level_along_the_sides_of_its_diamond(int x, int y, byte level) =>
        AssertNear(new(level, level, level), Picture(Filled(Diamond)).ColorAt(x, y));

    [Fact]
    public void A_diamond_lowers_to_four_linear_wedges_with_no_seam()
    {
        var turned = Diamond.Transformed(Transform.Rotate(10));
        var wedges = Assert.IsType<Group>(turned.Lower(Filled(turned).Area, Context()));
        Assert.Equal(4, wedges.Children.Count(wedge => wedge is Shape { Fill: Gradient { Shape: GradientShape.Linear } }));
        Look.Same(Picture(Filled(turned)), Picture(Filled(Red), wedges), limit: 0);
        Assert.Equal(0, BitmapsIn(Filled(turned)));
    }

    [Fact]
    public void Four_colours_lie_at_their_corners_and_mix_evenly_in_the_middle()
    {
        var picture = Picture(Filled(new CornerGradient(Square, Red, Green, Blue, Color.White)));
        Assert.Equal(
            [Red, Green, Blue, Color.White],
            [picture.ColorAt(10, 10), picture.ColorAt(90, 10), picture.ColorAt(10, 90), picture.ColorAt(90, 90)]);
        AssertNear(Gray, picture.ColorAt(50, 50));
        Assert.Equal(Red, picture.ColorAt(0, 0));
    }

    [Fact]
    public void The_far_corner_of_three_colours_is_the_mean_of_its_neighbours() =>
        AssertNear(new(0, 128, 128), Picture(Filled(new CornerGradient(Square, Red, Green, Blue))).ColorAt(90, 90));

    [Theory]
    [InlineData(Tiling.Single, "RBWW")]
    [InlineData(Tiling.Tiled, "RBRB")]
    [InlineData(Tiling.Mirrored, "RBBR")]
    public void A_bitmap_placed_by_three_points_repeats_as_asked(Tiling tiling, string stripes)
    {
        var paint = new BitmapPaint(RedThenBlue, new(0, 0), new(0, 50), new(100, 0)) { Tiling = tiling, IsSmooth = false };
        Color[] expected = [.. stripes.Select(letter => letter switch { 'R' => Red, 'B' => Blue, _ => Color.White })];
        foreach (var picture in new[] { Picture(Filled(paint)), Picture(Filled(paint.Unmirrored)) })
            Assert.Equal(expected, Enumerable.Range(0, 4).Select(stripe => picture.ColorAt(50, 12 + 25 * stripe)));
    }

    [Fact]
    public void A_contone_maps_grey_levels_between_two_colours()
    {
        Color[] levels = [Color.Black, Gray, Color.White, Color.Transparent];
        var toned = Bitmap.Create(4, 1, (x, _) => levels[x]).Contone(Red, Blue);
        Assert.Equal([Red, new(127, 0, 128), Blue, Color.Transparent], Enumerable.Range(0, 4).Select(x => toned.ColorAt(x, 0)));
    }

    [Fact]
    public void Equal_contones_with_equal_transparency_are_stored_once()
    {
        static Node Clouds(double left, Color light)
        {
            var paint = new BitmapPaint(Bitmap.Clouds(1, 16).Contone(Red, light), new(left, 0), new(left + 30, 0), new(left, 99));
            return new Transparency(Box(left, 0, left + 30, 99, paint), Color.Black.Faded(0.5));
        }

        Assert.Equal(2, BitmapsIn(new Group(Clouds(0, Blue), Clouds(30, Green), Clouds(60, Blue))));
    }

    [Fact]
    public void Fractals_depend_on_their_seed_alone()
    {
        Assert.Equal(Bitmap.Clouds(7), Bitmap.Clouds(7));
        Assert.NotEqual(Bitmap.Clouds(7), Bitmap.Clouds(8));
        Assert.Equal(Bitmap.Noise(7), Bitmap.Noise(7));
        Assert.NotEqual(Bitmap.Noise(7), Bitmap.Noise(8));
    }

    [Fact]
    public void Clouds_tile_without_a_join_and_are_softer_than_noise()
    {
        static double Step(Bitmap texture, int left, int right) =>
            Enumerable.Range(0, texture.Height).Average(y => Math.Abs(texture.ColorAt(left, y).R - texture.ColorAt(right, y).R));

        var clouds = Bitmap.Clouds(3);
        Assert.InRange(Step(clouds, clouds.Width - 1, 0), 0.5, 10);
        Assert.InRange(Step(clouds, 0, clouds.Width / 2), 25, 255);
        Assert.InRange(Step(Bitmap.Noise(3), 40, 41), 25, 255);
    }

    [Fact]
    public void Approximately_a_conical_fill_is_linear_across_its_circle()
    {
        var linear = Assert.IsType<Gradient>(Approximation(Conical));
        Assert.Equal(Gradient.Linear(new(90.5, 50.5), new(10.5, 50.5), Conical.Stops), linear);
    }

    [Fact]
    public void Approximately_a_diamond_is_radial() =>
        Assert.Equal(Diamond with { Shape = GradientShape.Radial }, Approximation(Diamond));

    [Fact]
    public void Approximately_corner_colours_run_along_the_diagonal()
    {
        var (start, end, mean) = (new Point(10.5, 10.5), new Point(90.5, 90.5), new Color(0, 128, 128));
        Assert.Equal(Gradient.Linear(start, end, Ramp(Red, mean)), Approximation(new CornerGradient(Square, Red, Green, Blue)));
        Assert.Equal(
            Gradient.Linear(start, end, new(0, Red), new(0.5, mean), new(1, Gray)),
            Approximation(new CornerGradient(Square, Red, Green, Blue, Gray)));
    }

    [Fact]
    public void A_colour_transform_multiplies_then_adds_then_clamps()
    {
        var tint = new ColorTransform(new(0.5, 10), new(2, -50), new(1, -200), new(1));
        Assert.Equal(
            new(60, 255, 0), Picture(new Group(Filled(new Color(100, 200, 100))) { ColorTransform = tint }).ColorAt(50, 50));
    }
}
