namespace Vector.Export.Flash;

/// <summary>
/// Writes a planar map's borders as shape records, in the order that spends the fewest bits on moves and changes of style.
/// </summary>
internal static class MapEdges
{
    /// <summary>
    /// One layer; or, for more fills than a table holds, one for each table's worth, with the lines in the last.
    /// </summary>
    public static IEnumerable<SwfShapeLayer> Layers(
        ValueList<Border> borders, Point origin, List<SwfFill> fills, SwfList<SwfLineStyle> lines)
    {
        List<SwfFill[]> tables = [.. fills.Chunk(SwfShapeRecord.MaxStyle).DefaultIfEmpty([])];
        foreach (var (index, table) in tables.Index())
        {
            var (skipped, ownLines) = (index * SwfShapeRecord.MaxStyle, index == tables.Count - 1 ? lines : []);
            int InTable(int fill) => fill > skipped && fill <= skipped + table.Length ? fill - skipped : 0;
            var own = borders
                .Select(border => border with
                {
                    Sides = new(
                        InTable(border.Sides.Left), InTable(border.Sides.Right), ownLines.Count > 0 ? border.Sides.Line : 0),
                })
                .Where(border => border.Sides.IsVisible);
            yield return new([.. table], ownLines, [.. Records([.. own], origin)]);
        }
    }

    private static List<SwfShapeRecord> Records(List<Border> borders, Point origin)
    {
        List<SwfShapeRecord> records = [];
        var pen = default(Sides);
        foreach (var trail in Trails.EitherWay(borders, CostOfChange))
        {
            foreach (var (index, (points, sides)) in trail.Index())
            {
                var (left, right, line) =
                    (Changed(pen.Left, sides.Left), Changed(pen.Right, sides.Right), Changed(pen.Line, sides.Line));
                if (index == 0)
                    records.Add(SwfShapeRecord.Move(points[0].X - (int)origin.X, points[0].Y - (int)origin.Y, left, right, line));
                else if (sides != pen)
                    records.Add(SwfShapeRecord.Select(left, right, line));
                for (var i = 1; i < points.Count; i++)
                    new Edge(points[i - 1].ToPoint(), null, points[i].ToPoint()).WriteTo(records);
                pen = sides;
            }
        }
        return records;
    }

    private static int? Changed(int from, int to) => from == to ? null : to;

    /// <summary>Roughly in bits: a fill's number is long, and a line's short.</summary>
    private static int CostOfChange(Sides from, Sides to) =>
        (from.Left == to.Left ? 0 : 8) + (from.Right == to.Right ? 0 : 8) + (from.Line == to.Line ? 0 : 2);
}
