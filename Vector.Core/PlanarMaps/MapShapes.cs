namespace Vector.Core;

/// <summary>Expresses a planar map in ordinary shapes, for renderers that smooth the edge of each shape by itself.</summary>
internal static class MapShapes
{
    /// <summary>In pixels: enough to cover every pixel that a border passes through.</summary>
    private const double GroutWidth = 2;

    /// <summary>The fills, with no seams between them when a unit covers <paramref name="scale"/> pixels or more.</summary>
    public static Group FillShapes(this PlanarMap map, double scale)
    {
        var colors = Tiles(map, color => color with { A = 255 }, scale);
        if (map.Fills.All(fill => fill.IsOpaque))
            return colors;

        // Grout would show through translucent tiles, so their opacity is a second, opaque map.
        return new(colors) { Mask = new(Tiles(map, color => new(color.A, color.A, color.A), scale)) };
    }

    /// <summary>A shape for each stroke, with its borders joined into long paths.</summary>
    public static Group LineShapes(this PlanarMap map) => new([
        .. map.Borders.Where(border => border.Sides.Line != 0).GroupBy(border => border.Sides.Line)
            .Select(borders => new Shape(Lines(map, borders)) { Stroke = map.Strokes[borders.Key - 1] }),
    ]);

    /// <summary>
    /// Two smoothed edges that each cover half of a pixel leave a quarter of it showing. So a line of grout, in the colour
    /// of one side, lies under every inner border. The tiles themselves keep their exact outlines.
    /// </summary>
    private static Group Tiles(PlanarMap map, Func<Color, Color> recolor, double scale)
    {
        var (palette, borders) = Repaint(map, recolor);
        var around = borders.Concat(borders.Select(border => border.Reversed())).ToLookup(border => border.Sides.Right);
        var grout = new Group([
            .. borders.Where(border => border.Sides is { Left: > 0, Right: > 0 })
                .GroupBy(border => Math.Min(border.Sides.Left, border.Sides.Right))
                .Select(inner => new Shape(Lines(map, inner))
                {
                    Stroke = new(palette[inner.Key - 1], GroutWidth / scale) { Cap = LineCap.Square, Join = LineJoin.Round },
                }),
        ]);
        var tiles = palette.Select((paint, index) => new Shape(Loops(map, around[index + 1])) { Fill = paint });
        return grout.Children.Count == 0 ? new([.. tiles]) : new([grout with { Clip = new(Loops(map, around[0])) }, .. tiles]);
    }

    /// <summary>The borders that still part two paints after recolouring, and those paints.</summary>
    private static (ValueList<Paint> Palette, List<Border> Borders) Repaint(PlanarMap map, Func<Color, Color> recolor)
    {
        var paints = new Numbering<Paint>();
        int[] numbers = [0, .. map.Fills.Select(fill => paints.NumberOf(fill.Repainted(recolor)))];
        var borders = map.Borders
            .Select(border => border with { Sides = new(numbers[border.Sides.Left], numbers[border.Sides.Right]) })
            .Where(border => border.Sides.IsVisible);
        return (paints.Items, [.. borders]);
    }

    private static PathData Loops(PlanarMap map, IEnumerable<Border> borders) => Trace(map, Trails.Forwards([.. borders]));

    private static PathData Lines(PlanarMap map, IEnumerable<Border> borders) => Trace(map, Trails.EitherWay([.. borders]));

    private static PathData Trace(PlanarMap map, List<List<Border>> trails)
    {
        var path = new PathBuilder();
        foreach (var trail in trails)
        {
            var isClosed = trail[0].Start == trail[^1].End;
            path.MoveTo(trail[0].Start.ToPoint() * map.Unit);
            for (var i = 0; i < trail.Count; i++)
            {
                foreach (var point in trail[i].Points.Span[1..^(isClosed && i == trail.Count - 1 ? 1 : 0)])
                    path.LineTo(point.ToPoint() * map.Unit);
            }
            if (isClosed)
                path.Close();
        }
        return path.Build();
    }
}
