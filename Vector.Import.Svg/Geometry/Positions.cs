using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads CSS positions such as <c>top right</c> and <c>50% 10px</c>.</summary>
internal static class Positions
{
    /// <summary>The offset from the top left corner of the scope's viewport; null if there is no valid position.</summary>
    public static Point? Parse(string? text, Scope scope)
    {
        if (text is null || CssText.Split(text.ToLowerInvariant()) is not [var x, .. var rest])
            return null;
        var y = rest is [var second, ..] ? second : "center";
        if (x is "top" or "bottom" || y is "left" or "right")
            (x, y) = (y, x);
        return Coordinate(x, "left", "right") is { } across && Coordinate(y, "top", "bottom") is { } down
            ? new(scope.Resolve(across, Axis.X), scope.Resolve(down, Axis.Y))
            : null;
    }

    private static Length? Coordinate(string word, string start, string end) =>
        word == start ? Length.Percent(0)
            : word == "center" ? Length.Percent(50)
            : word == end ? Length.Percent(100)
            : Length.Parse(word);
}
