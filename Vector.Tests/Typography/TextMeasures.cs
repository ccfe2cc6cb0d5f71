using Vector.Core;

namespace Vector.Tests.Typography;

/// <summary>What the tests ask of laid-out text, rounded so that it can be compared exactly.</summary>
internal static class TextMeasures
{
    public static IEnumerable<Node> Nodes(this ImportResult result) => result.Document.Frames[0].Layers.SelectMany(Family);

    public static Text[] Lines(this ImportResult result) => [.. result.Nodes().OfType<Text>()];

    /// <summary>All the lines as one.</summary>
    public static Text Whole(this ImportResult result) => new([.. result.Lines().SelectMany(line => line.Runs)]);

    public static IEnumerable<Glyph> Glyphs(this Text text) => text.Runs.SelectMany(run => run.Glyphs);

    public static string Letters(this Text text) =>
        string.Concat(text.Glyphs().Select(glyph => char.ConvertFromUtf32(glyph.Character)));

    public static double[] Xs(this Text text) => [.. text.Glyphs().Select(glyph => Round(glyph.Placement.X))];

    public static double[] Ys(this Text text) => [.. text.Glyphs().Select(glyph => Round(glyph.Placement.Y))];

    public static Rect Rounded(this Rect box) => new(Round(box.Left), Round(box.Top), Round(box.Right), Round(box.Bottom));

    private static IEnumerable<Node> Family(Node node) =>
        node is Group group ? group.Children.SelectMany(Family).Prepend(node) : [node];

    private static double Round(double value) => Math.Round(value, 2);
}
