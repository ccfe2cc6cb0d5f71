using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads the shapes that CSS lets <c>clip-path</c> give in place, such as <c>circle(50%)</c>.</summary>
internal static class BasicShapes
{
    /// <summary>The shape's area for an object with the given bounding box; null, with a warning, if it cannot be read.</summary>
    public static Area? Parse(ReadOnlySpan<char> text, Scope scope, Rect box)
    {
        var parts = CssText.Split(text);
        var frame = parts.Contains("view-box") ? new(0, 0, scope.Viewport.Width, scope.Viewport.Height)
            : parts.Contains("fill-box") || scope.Style.Get(Properties.Stroke) == SvgPaint.None ? box
            : box.Inflated(Strokes.Width(scope) / 2);
        var area = parts.Find(part => part.EndsWith(')'))?[..^1].Split('(', 2) switch
        {
            [var name, var arguments] => Parse(name.ToLowerInvariant(), arguments, scope with { Viewport = frame }),
            null when parts is ["view-box" or "fill-box" or "stroke-box"] => new Area(Inset([], scope with { Viewport = frame })),
            _ => null,
        };
        if (area is null)
            scope.Warn("invalid-value", $"is not clipped, because Vector cannot read its clip-path; use a <clipPath>");
        return area?.Transformed(Transform.Translate(frame.TopLeft));
    }

    private static Area? Parse(string name, string arguments, Scope frame)
    {
        var words = CssText.Split(arguments, " \t\r\n,");
        var rule = words is ["evenodd", ..] ? FillRule.EvenOdd : FillRule.NonZero;
        words.RemoveAll(word => word is "evenodd" or "nonzero");
        var path = name switch
        {
            "circle" or "ellipse" => Ellipse(words, name == "circle", frame),
            "inset" => Inset(words, frame),
            "polygon" => Polygon(words, frame),
            "path" when words is [var data] => PathParser.Parse(CssText.Unquote(data), out _),
            _ => null,
        };
        return path is null ? null : new(path, rule);
    }

    private static PathData? Polygon(List<string> words, Scope frame)
    {
        if (Length.ParseList(string.Join(' ', words)) is not { Length: > 0 } lengths || lengths.Length % 2 != 0)
            return null;
        var corners = lengths.Chunk(2).Select(pair => new Point(frame.Resolve(pair[0], Axis.X), frame.Resolve(pair[1], Axis.Y)));
        return PathData.Polygon([.. corners]);
    }

    private static PathData Ellipse(List<string> words, bool isCircle, Scope frame)
    {
        var radii = words.TakeWhile(word => word != "at").ToList();
        var size = new Point(frame.Viewport.Width, frame.Viewport.Height);
        var center = Positions.Parse(string.Join(' ', words.Skip(radii.Count + 1)), frame) ?? size / 2;
        double[] across = [Math.Abs(center.X), Math.Abs(size.X - center.X)];
        double[] down = [Math.Abs(center.Y), Math.Abs(size.Y - center.Y)];
        return isCircle
            ? PathData.Circle(center, Radius(0, Axis.Diagonal, [.. across, .. down]))
            : PathData.Ellipse(center, Radius(0, Axis.X, across), Radius(1, Axis.Y, down));

        double Radius(int index, Axis axis, double[] toSides) => radii.ElementAtOrDefault(index) switch
        {
            "farthest-side" => toSides.Max(),
            var word => Length.Parse(word) is { } length ? frame.Resolve(length, axis) : toSides.Min(),
        };
    }

    private static PathData Inset(List<string> words, Scope frame)
    {
        var margins = words.TakeWhile(word => word != "round").Select(word => Length.Parse(word) ?? default).ToList();
        var radius = Length.Parse(words.ElementAtOrDefault(margins.Count + 1)) ?? default;
        var box = new Rect(Margin(3), Margin(0), frame.Viewport.Width - Margin(1), frame.Viewport.Height - Margin(2));
        return box.IsEmpty
            ? PathData.Empty
            : PathData.RoundedRectangle(box, frame.Resolve(radius, Axis.X), frame.Resolve(radius, Axis.Y));

        // Sides run clockwise from the top. A missing one repeats the opposite side, or else the top.
        double Margin(int side) => frame.Resolve(
            side < margins.Count ? margins[side] : margins.ElementAtOrDefault(side == 3 && margins.Count > 1 ? 1 : 0),
            side % 2 == 0 ? Axis.Y : Axis.X);
    }
}
