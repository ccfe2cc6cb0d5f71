namespace Vector.Export.Flash;

/// <summary>
/// Gathers figures under one pair of style tables. Players paint a table's fills in order and then its lines, so a figure can
/// join only if that leaves it above all that it overlaps, and can share a style only with figures that it does not touch.
/// </summary>
internal sealed class LayerBuilder(double unit, double tolerance)
{
    /// <summary>More would widen every style index, and make the search for overlaps slow.</summary>
    private const int MostStyles = 254, MostFigures = 512;

    private readonly List<FlashFill> fills = [];
    private readonly List<FlashLine> lines = [];
    private readonly List<Member> members = [];

    public bool TryAdd(Tracing tracing)
    {
        if (members.Count == MostFigures || Math.Max(fills.Count, lines.Count) == MostStyles)
            return false;
        var figure = tracing.Figure;
        var reach = figure.Bounds.Inflated(tolerance);
        var (topFill, topLine) = (0, 0);
        foreach (var member in members)
        {
            if (member.Bounds.Overlaps(reach))
                (topFill, topLine) = (Math.Max(topFill, member.Fill), Math.Max(topLine, member.Line));
        }
        if (figure.Fill is not null && topLine > 0)
            return false;

        // Ruffle tests the mouse against all of a layer's edges at once, so fills that overlap there would cancel.
        if (figure is { IsInButton: true, Fill: not null } && topFill > 0)
            return false;

        // Lines are opaque, so those of one style may overlap.
        var (fill, line) = (IndexAbove(topFill, figure.Fill, fills), IndexAbove(topLine - 1, figure.Line, lines));
        members.Add(new(figure.Bounds, fill, line, tracing));
        return true;
    }

    /// <param name="bitmaps">The shape's bitmaps so far, to which the layer's are added.</param>
    public SwfShapeLayer Build(List<FlashRecord> bitmaps)
    {
        var pen = new EdgeWriter();
        foreach (var (_, fill, line, tracing) in members.OrderBy(member => (member.Fill, member.Line)))
        {
            foreach (var outline in tracing.Outlines)
                pen.Write(EdgeFitter.Fit(outline, unit, tolerance / (1 << tracing.Fineness)), fill, line);
        }
        return new(
            [.. fills.Select(fill => fill.ToSwf(unit, bitmaps))],
            [.. lines.Select(line => line.ToSwf(unit, bitmaps))],
            [.. pen.Records]);
    }

    private static int IndexAbove<TStyle>(int floor, TStyle? style, List<TStyle> table)
        where TStyle : class
    {
        if (style is null)
            return 0;
        var shared = table.IndexOf(style, Math.Max(0, floor));
        if (shared >= 0)
            return shared + 1;
        table.Add(style);
        return table.Count;
    }

    private readonly record struct Member(Rect Bounds, int Fill, int Line, Tracing Tracing);
}
