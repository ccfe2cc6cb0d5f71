using Vector.Core;
using Vector.Export.Flash;
using Vector.Swf;
using static Vector.Tests.Filters.FilterSamples;

namespace Vector.Tests.Compositing;

public class GeneratedBitmapTests
{
    private static readonly RenderContext Context = new(new(), new("test"), default);

    [Theory]
    [InlineData(2, 82)]
    [InlineData(4, 162)]
    public void A_bitmap_has_the_asked_scale_and_one_clear_pixel_round_its_ink(double scale, int side)
    {
        var unseen = new Shape(PathData.Rectangle(new(0, 0, 100, 100))) { Fill = Color.Transparent };
        var disc = new Shape(PathData.Circle(new(50, 50), 20)) { Fill = Color.Black };
        Assert.Equal(side, BitmapOf(new Group(unseen, disc), Context with { Options = new() { BitmapScale = scale } }).Width);
    }

    [Fact]
    public void Blurred_artwork_takes_fewer_pixels_than_the_stage_has()
    {
        var blurred = new Shape(PathData.Circle(new(0, 0), 60)) { Fill = Color.Black }.Through(new BlurEffect(new(12, 12)));
        Assert.InRange(BitmapOf(blurred, Context).Width, 10, 60);
    }

    [Fact]
    public void A_bitmap_of_huge_artwork_is_capped()
    {
        var wedge = new Shape(PathData.Polygon(new(0, 0), new(90_000, 0), new(0, 900))) { Fill = Color.Black };
        Assert.InRange(BitmapOf(wedge, Context).Width, 2048, 4097);
    }

    [Fact]
    public async Task A_link_inside_a_bitmap_still_opens()
    {
        var document = Look.Import(Row(Cell(Lighting, $"<a href='https://example.com/'>{Box}</a>")));
        Assert.Single(new Converted(document).Bitmaps);
        await using var screen = await Look.Play(Look.Swf(document));
        await screen.Click(5, 5);
        Assert.Empty(screen.Opened);
        await screen.Click(50, 50);
        Assert.Single(screen.Opened);
    }

    [Fact]
    public void Noise_is_stored_without_loss()
    {
        var random = new Random(1);
        var noise = Bitmap.Create(64, 64, (_, _) => new Color(0, 0, (byte)(255 * random.Next(2))));
        Assert.Equal(2, Assert.IsType<DefineBitsLossless>(GeneratedBitmaps.Define(1, noise)).PaletteLength);
    }

    [Fact]
    public Task Smooth_colours_are_stored_as_JPEG_with_alpha()
    {
        var svg = Row(Cell("<feTurbulence type='fractalNoise' baseFrequency='.06' numOctaves='2'/>"));
        Assert.NotEmpty(Assert.IsType<DefineBitsJpeg>(Assert.Single(new Converted(svg).Bitmaps)).CompressedAlpha);
        return Look.SwfMatchesSkia(Look.Import(svg));
    }

    private static Bitmap BitmapOf(Node node, RenderContext context) =>
        Assert.IsType<BitmapPaint>(Assert.IsType<Shape>(Rasterizer.Flatten(node, context)).Fill).Bitmap;
}
