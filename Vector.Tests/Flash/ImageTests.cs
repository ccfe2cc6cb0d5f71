using SkiaSharp;
using Vector.Core;
using Vector.Swf;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.Flash;

public class ImageTests
{
    private static readonly Bitmap Fading = Bitmap.Create(40, 40, (x, y) => new((byte)(x * 6), 90, 200, (byte)(255 - y * 6)));

    [Theory]
    [InlineData(SKEncodedImageFormat.Png, 10)]
    [InlineData(SKEncodedImageFormat.Png, 4)]
    [InlineData(SKEncodedImageFormat.Webp, 10)]
    [InlineData(SKEncodedImageFormat.Jpeg, 10)]
    public Task An_image_keeps_its_colours_and_alpha(SKEncodedImageFormat format, int version) => Look.SwfMatchesChromium(
        Wrapped($"<circle cx='50' cy='50' r='40' fill='gold'/>{Element(Encode(format), "x='10' y='10' width='80'")}"),
        new() { SwfVersion = version });

    [Fact]
    public void A_JPEG_is_stored_as_it_came_and_only_once()
    {
        var file = Encode(SKEncodedImageFormat.Jpeg);
        var converted = new Converted(Wrapped(Element(file, "") + Element(file, "x='50' opacity='.5'")));
        Assert.Equal(file, Assert.IsType<DefineBitsJpeg>(Assert.Single(converted.Bitmaps)).Image);
    }

    [Fact]
    public void An_image_far_finer_than_it_is_shown_is_reduced()
    {
        var image = new Image(Bitmap.Clouds(seed: 1, side: 512), new(0, 0, 32, 32));
        var stored = Assert.Single(new Converted(new Document(32, 32, image)).Bitmaps);
        Assert.Equal(64, Assert.IsType<DefineBitsLossless>(stored).Width);
    }

    [Fact]
    public Task A_single_bitmap_is_not_smeared_over_the_rest_of_its_shape() => Look.SwfMatchesSkia(new(
        100, 100, new Shape(PathData.Circle(new(50, 50), 45)) { Fill = new BitmapPaint(Fading, Transform.Translate(10, 10)) }));

    private static byte[] Encode(SKEncodedImageFormat format)
    {
        using var image = Fading.ToSkia();
        using var file = image.Encode(format, quality: 100);
        return file.ToArray();
    }

    private static string Element(byte[] file, string attributes) =>
        $"<image {attributes} href='data:image/png;base64,{Convert.ToBase64String(file)}'/>";
}
