namespace Vector.Export.Flash;

/// <summary>Writes contours as shape records, choosing a style only when it changes.</summary>
internal sealed class EdgeWriter
{
    private int chosenFill, chosenLine;

    public List<SwfShapeRecord> Records { get; } = [];

    /// <summary>
    /// Writes one contour with the fill on its right. An open one is closed for its fill, but not for its line.
    /// </summary>
    public void Write(List<Edge> edges, int fill, int line)
    {
        if (edges.Count == 0)
            return;
        var (start, end) = (edges[0].Start, edges[^1].End);
        Records.Add(SwfShapeRecord.Move(
            (int)start.X, (int)start.Y, fill1: fill == chosenFill ? null : fill, line: line == chosenLine ? null : line));
        (chosenFill, chosenLine) = (fill, line);
        foreach (var edge in edges)
            edge.WriteTo(Records);
        if (fill == 0 || start == end)
            return;
        if (line != 0)
            Records.Add(SwfShapeRecord.Select(line: chosenLine = 0));
        new Edge(end, null, start).WriteTo(Records);
    }
}
