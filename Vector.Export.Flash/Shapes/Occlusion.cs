namespace Vector.Export.Flash;

/// <summary>Drops figures that lie wholly beneath a later, opaque one.</summary>
internal static class Occlusion
{
    /// <summary>Only the largest figures are tried as covers, which keeps the work linear.</summary>
    private const int MostCovers = 16;

    public static Tracing[] Visible(List<Tracing> tracings, double tolerance)
    {
        List<Tracing> covers = [], visible = [];
        foreach (var tracing in Enumerable.Reverse(tracings))
        {
            var bounds = tracing.Figure.Bounds;
            if (covers.Exists(cover => Hides(cover, bounds.Inflated(tolerance))))
                continue;
            visible.Add(tracing);
            if (tracing is { Rule: not FillRule.NonZero, Figure.Fill.IsOpaque: true })
                covers.Add(tracing);
            if (covers.Count > MostCovers)
                covers.RemoveAt(covers.Index().MinBy(cover => cover.Item.Figure.Bounds.Area).Index);
        }
        visible.Reverse();
        return [.. visible];
    }

    /// <summary>Whether no edge of the cover comes near the box, and the box is on the inside.</summary>
    private static bool Hides(Tracing cover, Rect box)
    {
        if (!cover.Figure.Bounds.Contains(box))
            return false;
        var isInside = false;
        foreach (var outline in cover.Outlines)
        {
            var from = outline.Vertices[^1].Position;
            foreach (var (to, _) in outline.Vertices)
            {
                if (Rect.Around(from, to).Overlaps(box))
                    return false;
                if (from.Y > box.Center.Y != to.Y > box.Center.Y && from.X < box.Center.X)
                    isInside = !isInside;
                from = to;
            }
        }
        return isInside;
    }
}
