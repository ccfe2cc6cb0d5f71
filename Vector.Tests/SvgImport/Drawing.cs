using System.Text;
using Vector.Core;
using Vector.Import.Svg;

namespace Vector.Tests.SvgImport;

/// <summary>Imports small drawings, and picks out what the tests look at.</summary>
internal static class Drawing
{
    public const string Square = "<rect width='10' height='10'/>";

    public static Color Red { get; } = new(255, 0, 0);

    public static Color Blue { get; } = new(0, 0, 255);

    /// <summary>A file of 100 by 100 pixels around <paramref name="content"/>.</summary>
    public static string Wrapped(string content) =>
        $"<svg xmlns='{XmlNamespaces.Svg}' xmlns:xlink='{XmlNamespaces.XLink}' width='100' height='100'>{content}</svg>";

    public static ImportResult Load(string content, InputLimits? limits = null) => LoadFile(Wrapped(content), limits);

    public static ImportResult LoadFile(string file, InputLimits? limits = null) =>
        LoadBytes(Encoding.UTF8.GetBytes(file), limits);

    public static ImportResult LoadBytes(byte[] file, InputLimits? limits = null) =>
        SvgImporter.Load(new MemoryStream(file), new() { Limits = limits ?? new() });

    /// <summary>The shapes from bottom to top, moved into the stage's space.</summary>
    public static List<Shape> Shapes(this ImportResult result) =>
        [.. result.Document.Frames[0].Layers.SelectMany(layer => ShapesIn(layer, Transform.Identity))];

    public static Shape OnlyShape(string content) => Assert.Single(Load(content).Shapes());

    public static Color FlatFill(this Shape shape) => Assert.IsType<FlatPaint>(shape.Fill).Color;

    /// <summary>The colour of one pixel of the drawing, on white.</summary>
    public static Color ColorAt(string content, int x, int y) => Look.InSkia(Load(content).Document).ColorAt(x, y);

    public static void AssertNear(Rect expected, Rect actual, double tolerance = 0.01) => Assert.True(
        expected.TopLeft.DistanceTo(actual.TopLeft) < tolerance && expected.Center.DistanceTo(actual.Center) < tolerance,
        $"expected {expected}, but got {actual}");

    private static IEnumerable<Shape> ShapesIn(Node node, Transform transform) => node switch
    {
        Group group => group.Children.SelectMany(child => ShapesIn(child, group.Transform.Then(transform))),
        Shape shape => [shape with { Path = shape.Path.Transformed(transform), Fill = shape.Fill?.Transformed(transform) }],
        _ => [],
    };
}
