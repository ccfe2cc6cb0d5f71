namespace Vector.Core;

/// <summary>Expresses a mosaic in ordinary shapes, for renderers that smooth the edge of each shape by itself.</summary>
internal static class MosaicShapes
{
    /// <summary>In pixels: enough to cover every pixel that a border passes through.</summary>
    private const double GroutWidth = 2;

    /// <summary>The fills, with no seams between them when a unit covers <paramref name="scale"/> pixels or more.</summary>
    public static Group FillShapes(this Mosaic mosaic, double scale)
    {
        var colors = Tiles(mosaic, color => color with { A = 255 }, scale);
        if (mosaic.Fills.All(fill => fill.IsOpaque))
            return colors;

        // Grout would show through translucent tiles, so their opacity is a second, opaque mosaic.
        return new(colors) { Mask = new(Tiles(mosaic, color => new(color.A, color.A, color.A), scale)) };
    }

    /// <summary>A shape for each stroke, with its borders joined into long paths.</summary>
    public static Group LineShapes(this Mosaic mosaic) => new([
        .. mosaic.Borders.Where(border => border.Sides.Line != 0).GroupBy(border => border.Sides.Line)
            .Select(borders => new Shape(Lines(mosaic, borders)) { Stroke = mosaic.Strokes[borders.Key - 1] }),
    ]);

    /// <summary>
    /// Two smoothed edges that each cover half of a pixel leave a quarter of it showing. So a line of grout, in the colour
    /// of one side, lies under every inner border. The tiles themselves keep their exact outlines.
    /// </summary>
    private static Group Tiles(Mosaic mosaic, Func<Color, Color> recolor, double scale)
    {
        var (palette, borders) = Repaint(mosaic, recolor);
        var around = borders.Concat(borders.Select(border => border.Reversed())).ToLookup(border => border.Sides.Right);
        var grout = new Group([
            .. borders.Where(border => border.Sides is { Left: > 0, Right: > 0 })
                .GroupBy(border => Math.Min(border.Sides.Left, border.Sides.Right))
                .Select(inner => new Shape(Lines(mosaic, inner))
                {
                    Stroke = new(palette[inner.Key - 1], GroutWidth / scale) { Join = LineJoin.Bevel },
                }),
        ]);
        var tiles = palette.Select((paint, index) => new Shape(Loops(mosaic, around[index + 1])) { Fill = paint });
        return grout.Children.Count == 0 ? new([.. tiles]) : new([grout with { Clip = new(Loops(mosaic, around[0])) }, .. tiles]);
    }

    /// <summary>The borders that still part two paints after recolouring, and those paints.</summary>
    private static (ValueList<Paint> Palette, List<Border> Borders) Repaint(Mosaic mosaic, Func<Color, Color> recolor)
    {
        var paints = new Palette<Paint>();
        int[] numbers = [0, .. mosaic.Fills.Select(fill => paints.NumberOf(Recolor(fill, recolor)))];
        var borders = mosaic.Borders
            .Select(border => border with { Sides = new(numbers[border.Sides.Left], numbers[border.Sides.Right]) })
            .Where(border => border.Sides.IsVisible);
        return (paints.Items, [.. borders]);
    }

    private static Paint Recolor(Paint paint, Func<Color, Color> change) =>
        paint is Gradient gradient ? gradient.Recolored(change) : change(((FlatPaint)paint).Color);

    private static PathData Loops(Mosaic mosaic, IEnumerable<Border> borders) => Trace(mosaic, Trails.Forwards([.. borders]));

    private static PathData Lines(Mosaic mosaic, IEnumerable<Border> borders) => Trace(mosaic, Trails.EitherWay([.. borders]));

    private static PathData Trace(Mosaic mosaic, List<List<Border>> trails)
    {
        var path = new PathBuilder();
        foreach (var trail in trails)
        {
            var isClosed = trail[0].Start == trail[^1].End;
            path.MoveTo(trail[0].Start.ToPoint() * mosaic.Unit);
            for (var i = 0; i < trail.Count; i++)
            {
                foreach (var point in trail[i].Points.Span[1..^(isClosed && i == trail.Count - 1 ? 1 : 0)])
                    path.LineTo(point.ToPoint() * mosaic.Unit);
            }
            if (isClosed)
                path.Close();
        }
        return path.Build();
    }
}
