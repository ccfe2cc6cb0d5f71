using Vector.Core;
using static Vector.Tests.Ink.Swatch;

namespace Vector.Tests.Ink;

public class TransparencyTests
{
    private static readonly Gradient Across = Gradient.Linear(new(0.5, 0), new(100.5, 0), Ramp(Red, Blue));
    private static readonly Gradient FadingAcross = Across with { Stops = Ramp(Color.Black, Color.Transparent) };
    private static readonly Gradient FadingDown = Gradient.Linear(new(0, 0.5), new(0, 100.5), FadingAcross.Stops);

    [Fact]
    public void The_fill_gives_the_colour_and_the_transparency_how_much_of_it()
    {
        var picture = Picture(new Transparency(Filled(Across), FadingDown));
        AssertNear(new(191, 0, 64), picture.ColorAt(25, 0));
        AssertNear(new(223, 128, 159), picture.ColorAt(25, 50));
    }

    [Fact]
    public void A_flat_colour_under_a_graded_transparency_is_a_native_gradient() =>
        Assert.Equal(FadingDown with { Stops = Ramp(Red, Red with { A = 0 }) }, TransparentPaint.Combine(Red, FadingDown));

    [Fact]
    public void Equal_geometries_are_one_gradient_with_the_stops_of_both()
    {
        var hardEdge = Gradient.Linear(new(0.5, 70), new(100.5, 70), new(0.25, Color.Black), new(0.25, Color.Transparent));
        var merged = Assert.IsType<Gradient>(TransparentPaint.Combine(Across, hardEdge));
        Assert.Equal(
            [new(0, Red), new(0.25, new(191, 0, 64)), new(0.25, new(191, 0, 64, 0)), new(1, Blue with { A = 0 })], merged.Stops);
    }

    [Fact]
    public void Two_changing_alphas_multiply() =>
        Assert.InRange(Assert.IsType<Gradient>(TransparentPaint.Combine(FadingAcross, FadingAcross)).ColorAt(0.5).A, 62, 66);

    [Fact]
    public void Only_unequal_geometries_take_a_bitmap()
    {
        Assert.Equal(0, BitmapsIn(new Transparency(Filled(Across), FadingAcross)));
        Assert.Equal(1, BitmapsIn(new Transparency(Filled(Across), FadingDown)));
        Assert.Equal(0, BitmapsIn(new Transparency(Filled(Across), FadingDown), Approximately));
    }

    [Fact]
    public void Approximately_a_graded_fill_is_averaged_and_the_transparency_kept()
    {
        var kept = Assert.IsType<Gradient>(Approximation(TransparentPaint.Combine(Across, FadingDown)));
        Assert.Equal(FadingDown.Transform, kept.Transform);
        AssertNear(new(128, 0, 128), kept.Stops[0].Color);
        AssertNear(new(128, 0, 128, 0), kept.Stops[1].Color);
    }

    [Fact]
    public void Approximately_the_transparency_over_a_bitmap_is_averaged()
    {
        var clouds = new BitmapPaint(Bitmap.Clouds(1, 16), Transform.Identity) { Tiling = Tiling.Tiled };
        var faded = Assert.IsType<BitmapPaint>(Approximation(TransparentPaint.Combine(clouds, FadingDown)));
        Assert.Equal(clouds.Bitmap, faded.Bitmap);
        Assert.Equal(0.5, faded.Opacity, 0.02);
    }

    [Fact]
    public void On_a_group_it_stays_in_place_and_the_children_show_through_one_another()
    {
        var moved = new Group(Box(-50, 0, 50, 100, Color.Black), Box(-50, 50, 50, 100, Color.Black))
        {
            Transform = Transform.Translate(50, 0),
        };
        var picture = Picture(new Transparency(moved, FadingAcross));
        AssertNear(Gray, picture.ColorAt(50, 20));
        AssertNear(new(64, 64, 64), picture.ColorAt(50, 80));
    }

    [Fact]
    public void A_button_under_a_transparency_is_still_a_button() => Assert.Contains(
        Tags(new Transparency(new Button(Filled(Red)) { Over = Filled(Blue) }, FadingDown)),
        tag => tag is Vector.Swf.DefineButton2);
}
