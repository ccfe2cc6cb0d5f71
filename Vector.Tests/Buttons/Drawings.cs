using System.Text;
using Vector.Core;
using Vector.Import.Svg;

namespace Vector.Tests.Buttons;

/// <summary>Small drawings, and the buttons in them as text.</summary>
internal static class Drawings
{
    public static string Svg(string content) => $"""
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
             xmlns:serif="http://www.serif.com/" id="Layer_1" width="300" height="100">{content}</svg>
        """;

    public static ImportResult Load(string content, SvgImportOptions? options = null) =>
        SvgImporter.Load(new MemoryStream(Encoding.UTF8.GetBytes(Svg(content))), options);

    /// <summary>A square of side 40.</summary>
    public static string Box(int x, string attributes = "") => $"<rect x='{x}' y='10' width='40' height='40' {attributes}/>";

    public static List<Node> Nodes(Document document) => [.. new Group(document.Frames[0].Layers).Descendants()];

    /// <summary>Each button as its name, the left side of each of its states, and its address.</summary>
    public static string ButtonsIn(Document document) => string.Join("; ", Nodes(document).OfType<Button>().Select(button =>
        $"{button.Name ?? "?"} {Left(button.Up)} {Left(button.Over)} {Left(button.Down)} {Left(button.Hit)}"
        + $" {button.Link?.Address}".TrimEnd()));

    private static string Left(Node? state) => state is { Bounds.IsNothing: false } ? $"{(int)state.Bounds.Left}" : "-";
}
