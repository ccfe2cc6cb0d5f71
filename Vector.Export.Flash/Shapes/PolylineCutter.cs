namespace Vector.Export.Flash;

/// <summary>
/// Cuts filled outlines to a rectangle, one side at a time (Sutherland and Hodgman). Winding inside it is unchanged.
/// </summary>
internal static class PolylineCutter
{
    /// <summary>The part of <paramref name="outline"/> inside <paramref name="window"/>; null if there is none.</summary>
    public static Polyline? Cut(Polyline outline, Rect window)
    {
        var vertices = outline.Closed.Vertices;
        vertices = KeepBehind(vertices, new(-1, 0), -window.Left);
        vertices = KeepBehind(vertices, new(0, -1), -window.Top);
        vertices = KeepBehind(vertices, new(1, 0), window.Right);
        vertices = KeepBehind(vertices, new(0, 1), window.Bottom);
        return vertices.Count > 3 ? new(vertices) : null;
    }

    private static List<Vertex> KeepBehind(List<Vertex> ring, Point outward, double limit)
    {
        if (ring.TrueForAll(IsKept))
            return ring;
        List<Vertex> kept = [];
        for (var i = 1; i < ring.Count; i++)
        {
            var (from, to) = (ring[i - 1], ring[i]);
            if (IsKept(from))
                kept.Add(from);
            if (IsKept(from) != IsKept(to))
                kept.Add(IsKept(from) ? Crossing(from.Position, to.Position) : Crossing(to.Position, from.Position));
        }
        if (kept.Count > 0)
            kept.Add(kept[0]);
        return kept;

        bool IsKept(Vertex vertex) => vertex.Position.Dot(outward) <= limit;

        // Always measured from the inside, so that two outlines which share an edge are cut at the very same point.
        Vertex Crossing(Point inside, Point outside) =>
            new(Point.Lerp(inside, outside, (limit - inside.Dot(outward)) / (outside - inside).Dot(outward)), true);
    }
}
