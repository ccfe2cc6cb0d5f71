using Vector.Core;

namespace Vector.Tests.Typography;

/// <summary>What the tests ask of laid-out text, rounded so that it can be compared exactly.</summary>
internal static class TextMeasures
{
    public static IEnumerable<Glyph> Glyphs(this Text text) => text.Runs.SelectMany(run => run.Glyphs);

    public static string Letters(this Text text) => string.Concat(text.Glyphs().Select(glyph => char.ConvertFromUtf32(glyph.Character)));

    public static double[] Xs(this Text text) => [.. text.Glyphs().Select(glyph => Round(glyph.Placement.X))];

    public static double[] Ys(this Text text) => [.. text.Glyphs().Select(glyph => Round(glyph.Placement.Y))];

    public static Rect Rounded(this Rect box) => new(Round(box.Left), Round(box.Top), Round(box.Right), Round(box.Bottom));

    private static double Round(double value) => Math.Round(value, 2);
}
