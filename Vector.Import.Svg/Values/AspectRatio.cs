using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>How a box is fitted into another: the <c>preserveAspectRatio</c> attribute.</summary>
/// <param name="Alignment">Where the spare room goes, from 0 to 1 on each axis; null stretches the box instead.</param>
/// <param name="Slices">Whether the box covers the other rather than lying within it.</param>
internal readonly record struct AspectRatio(Point? Alignment, bool Slices = false)
{
    public static AspectRatio Parse(string? text)
    {
        var scanner = new Scanner(text);
        var word = scanner.Word();
        if (word is "defer")
            word = scanner.Word();
        return word switch
        {
            "none" => new(null),
            ['x', _, _, _, 'Y', _, _, _] => new(new(Share(word[1..4]), Share(word[5..])), scanner.Word() is "slice"),
            _ => new(new Point(0.5, 0.5)),
        };
    }

    /// <summary>
    /// The rectangle of a <c>viewBox</c> attribute, if it is a valid one. It may be empty, which hides the element.
    /// </summary>
    public static Rect? ParseViewBox(string? text) =>
        text is not null && Scanner.Numbers(text) is [var x, var y, >= 0 and var width, >= 0 and var height]
            ? Rect.FromSize(x, y, width, height)
            : null;

    /// <summary>The transform that fits <paramref name="content"/> into <paramref name="viewport"/>.</summary>
    public Transform Fit(Rect content, Rect viewport)
    {
        var (x, y) = (viewport.Width / content.Width, viewport.Height / content.Height);
        if (Alignment is not null)
            x = y = Slices ? Math.Max(x, y) : Math.Min(x, y);
        var share = Alignment.GetValueOrDefault();
        return new(
            x, 0, 0, y,
            viewport.Left - content.Left * x + (viewport.Width - content.Width * x) * share.X,
            viewport.Top - content.Top * y + (viewport.Height - content.Height * y) * share.Y);
    }

    private static double Share(ReadOnlySpan<char> side) => side is "Min" ? 0 : side is "Max" ? 1 : 0.5;
}
