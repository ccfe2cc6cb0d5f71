using System.Text;
using Vector.Core;
using Vector.Import.Svg;

namespace Vector.Tests.Animation;

/// <summary>Small animations, sampled once a second unless a test says otherwise.</summary>
internal static class Smil
{
    public static ImportResult Import(string content, SvgImportOptions? options = null) => SvgImporter.Load(
        new MemoryStream(Encoding.UTF8.GetBytes($"<svg width='200' height='100'>{content}</svg>")),
        options ?? new() { FrameRate = 1 });

    /// <summary>A square of side 10 at x = 1, which holds <paramref name="animations"/>.</summary>
    public static string Square(string animations) => $"""<rect id="square" x="1" width="10" height="10">{animations}</rect>""";

    /// <summary>The left side of the ink in each frame, to two decimals.</summary>
    public static string Lefts(Document document) =>
        string.Join(' ', document.Frames.Select(frame =>
            FormattableString.Invariant($"{Math.Round(new Group(frame.Layers).Bounds.Left, 2) + 0}")));
}
