using Vector.Core;
using Vector.Export.Flash;
using Vector.Swf;

namespace Vector.Tests.Ink;

/// <summary>Small pictures of one piece of ink, on a white stage of 100 by 100 pixels.</summary>
internal static class Swatch
{
    public static readonly Color Red = new(255, 0, 0), Green = new(0, 255, 0), Blue = new(0, 0, 255), Gray = new(128, 128, 128);

    /// <summary>The centre of the pixel in column and row 50.</summary>
    public static readonly Point Middle = new(50.5, 50.5);

    public static readonly FlashOptions Approximately = new() { Fallback = Fallback.Approximate };

    public static ValueList<GradientStop> Ramp(Color start, Color end) => [new(0, start), new(1, end)];

    public static Shape Filled(Paint paint) => Box(0, 0, 100, 100, paint);

    public static Shape Box(double left, double top, double right, double bottom, Paint paint) =>
        new(PathData.Rectangle(new(left, top, right, bottom))) { Fill = paint };

    public static Document Stage(params ValueList<Node> nodes) => new(100, 100, nodes);

    public static Bitmap Picture(params ValueList<Node> nodes) => Look.InSkia(Stage(nodes));

    public static RenderContext Context(Fallback fallback = Fallback.Bitmap) =>
        new(new() { Fallback = fallback }, new("test"), default);

    /// <summary>What a format that lacks <paramref name="paint"/> gets when it may add no bitmap.</summary>
    public static Paint? Approximation(Paint paint) =>
        Assert.IsType<Shape>(paint.Lower(Filled(paint).Area, Context(Fallback.Approximate))).Fill;

    public static SwfList<SwfTag> Tags(Node node, FlashOptions? options = null) =>
        SwfMovie.Read(new MemoryStream(Look.Swf(Stage(node), options))).Tags;

    public static int BitmapsIn(Node node, FlashOptions? options = null) =>
        Tags(node, options).Count(tag => tag is DefineBitsLossless or DefineBitsJpeg);

    public static void AssertNear(Color expected, Color actual, int levels = 2) => Assert.True(
        new[] { expected.R - actual.R, expected.G - actual.G, expected.B - actual.B, expected.A - actual.A }
            .Max(Math.Abs) <= levels,
        $"expected {expected}, but got {actual}");
}
