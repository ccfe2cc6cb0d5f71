using Vector.Core;
using Vector.Swf;
using static Vector.Tests.Ink.Swatch;

namespace Vector.Tests.Ink;

public class ShadowTests
{
    private static readonly Shape Block = Box(20, 20, 40, 60, Red);

    [Fact]
    public void A_wall_shadow_is_the_content_moved_by_its_offset()
    {
        var picture = Picture(Shadow.Wall(Block, new(10, 20)) with { Penumbra = 0, Darkness = 0.5, Color = Blue });
        Assert.Equal(new Rect(20, 20, 50, 80), InkOf(picture));
        AssertNear(new(128, 128, 255), picture.ColorAt(45, 70));
        Assert.Equal(Red, picture.ColorAt(35, 50));
    }

    [Theory]
    [InlineData(-10, 0.977)]
    [InlineData(-5, 0.841)]
    [InlineData(0, 0.5)]
    [InlineData(5, 0.159)]
    [InlineData(10, 0.023)]
    public void The_penumbra_falls_off_as_a_gaussian_of_a_quarter_its_width(int pastEdge, double darkness)
    {
        var picture = Picture(Shadow.Wall(Box(-100, -100, 10, 200, Red), new(40.5, 0)) with { Penumbra = 20, Darkness = 1 });
        Assert.Equal(darkness, 1 - picture.ColorAt(50 + pastEdge, 50).G / 255.0, 0.025);
    }

    [Theory]
    [InlineData(0.5, 60, 60, 55, 41)]
    [InlineData(-0.5, 60, 80, 55, 78)]
    public void A_floor_shadow_leans_from_the_foot_of_the_content(double height, double right, double bottom, int tipX, int tipY)
    {
        var picture = Picture(Shadow.Floor(Block, 45, height) with { Penumbra = 0, Darkness = 1 });
        Assert.Equal(new Rect(20, 20, right, bottom), InkOf(picture));
        Assert.Equal(Color.Black, picture.ColorAt(tipX, tipY));
    }

    [Fact]
    public void The_floor_lies_under_the_stroke_however_long_its_miters_may_be()
    {
        var shadow = Shadow.Floor(Block with { Stroke = new(Red, 10) { MiterLimit = 10 } }, 0, -1) with
        {
            Penumbra = 0,
            Darkness = 1,
        };
        Assert.Equal((Red, Color.Black), (Picture(shadow).ColorAt(30, 64), Picture(shadow).ColorAt(30, 65)));
    }

    [Fact]
    public void A_glow_reaches_its_width_on_every_side_with_round_corners()
    {
        var picture = Picture(Shadow.Glow(Block, 10) with { Penumbra = 0, Darkness = 1, Color = Green });
        Assert.Equal(new Rect(10, 10, 50, 70), InkOf(picture));
        Assert.Equal((Green, Color.White), (picture.ColorAt(45, 65), picture.ColorAt(48, 68)));
    }

    [Fact]
    public void The_glow_of_a_cut_out_picture_follows_its_pixels()
    {
        var dot = Bitmap.Create(100, 100, (x, y) => x is >= 40 and < 60 && y is >= 40 and < 60 ? Red : Color.Transparent);
        Assert.Equal(new Rect(35, 35, 65, 65), InkOf(Picture(Shadow.Glow(new Image(dot, dot.Bounds), 5) with { Penumbra = 0 })));
    }

    [Fact]
    public void Translucent_content_casts_a_fainter_shadow() => AssertNear(
        Gray, Picture(Shadow.Wall(Block with { Fill = Red.Faded(0.5) }, new(40, 0)) with { Penumbra = 0, Darkness = 1 })
            .ColorAt(70, 40));

    [Fact]
    public void A_shadow_is_a_native_filter_from_version_8_and_a_bitmap_before()
    {
        var shadow = Shadow.Wall(Block, new(5, 5));
        Assert.Contains(Tags(shadow), tag => tag is PlaceObject3 { Filters.Count: > 0 });
        Assert.Equal(0, BitmapsIn(shadow));
        Assert.Equal(1, BitmapsIn(shadow, new() { SwfVersion = 7 }));
    }

    [Fact]
    public void The_shadow_of_a_button_is_not_a_second_button() => Assert.Single(
        Tags(Shadow.Wall(new Button(Block) { Name = "go" }, new(5, 5))).OfType<PlaceObject2>(), place => place.Name == "go");

    [Theory]
    [InlineData(0, 0.023)]
    [InlineData(10, 0.5)]
    [InlineData(20, 0.977)]
    public void Feathering_fades_from_the_outline_inwards(int depth, double opacity)
    {
        foreach (var paint in new Paint[] { Color.Black, Gradient.Linear(default, new(100, 0), Ramp(Red, Blue)) })
        {
            var picture = Picture(new Feather(Box(20.5, -100, 200, 200, paint), 20));
            Assert.Equal(opacity, 1 - picture.ColorAt(20 + depth, 50).G / 255.0, 0.025);
        }
    }

    [Fact]
    public void One_feathered_colour_needs_no_bitmap() =>
        Assert.Equal(0, BitmapsIn(new Feather(new Group(Block) { Transform = Transform.Translate(5, 5) }, 8)));

    private static Rect InkOf(Bitmap picture) => Enumerable.Range(0, picture.Width * picture.Height)
        .Select(at => (X: at % picture.Width, Y: at / picture.Width))
        .Where(at => picture.ColorAt(at.X, at.Y) is { R: < 240 } or { G: < 240 })
        .Aggregate(Rect.Nothing, (ink, at) => ink.Union(Rect.FromSize(at.X, at.Y, 1, 1)));
}
