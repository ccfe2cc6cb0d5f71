using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>An edge of the finished map, with what is seen on each side of it.</summary>
internal readonly record struct MapEdge(GridEdge Edge, Look? Left, Look? Right);

/// <summary>
/// Exact visibility. Faces are never sorted or cut up. Instead, the visible lines across which the picture may change are
/// snapped into one planar graph, and each of its regions takes the look of what is seen inside it. So the map is always
/// watertight, however the faces intersect, overlap in cycles or share a plane.
/// </summary>
internal static class ExactVisibility
{
    /// <param name="faces">All that may be seen, or hide something.</param>
    /// <param name="window">The part of the screen to map, with its sides on the grid.</param>
    /// <param name="outline">The pen for silhouettes and creases, if they are drawn.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static IEnumerable<MapEdge> Resolve(Face[] faces, Rect window, Stroke? outline, CancellationToken cancellation)
    {
        var index = new FaceIndex(faces, window, cancellation);
        var boundaries = new Boundaries(index, outline).Find(cancellation);
        var edges = SnapRounder.Round(VisibleParts(boundaries, index, window, cancellation), window, cancellation);
        var regions = new Regions(edges);
        var looks = LooksOf(regions, index, window, cancellation);
        RepaintBackdropInFront(edges, regions, looks);
        return edges.Select((edge, i) => new MapEdge(edge, looks[regions.Beside(i).Left], looks[regions.Beside(i).Right]));
    }

    private static List<Segment> VisibleParts(
        List<Segment> segments, FaceIndex index, Rect window, CancellationToken cancellation)
    {
        var corners = Array.ConvertAll(window.Corners, corner => new Point3(corner.X, corner.Y, 0));
        List<Segment> visible =
            [.. corners.Select((corner, i) => new Segment(corner, corners[(i + 1) % corners.Length], default))];
        foreach (var segment in segments)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Interval.Inside(window, segment.Start.Flat, segment.End.Flat) is { IsEmpty: false } inside)
                index.AddVisibleParts(segment.Part(inside), visible);
        }
        return visible;
    }

    /// <summary>
    /// Snapping moves edges a little, so a sample beside one may see the region next door. Each region therefore takes the
    /// look that most of its area sees, found by Boyer and Moore's vote, which stops once the rest cannot overturn it.
    /// </summary>
    private static Look?[] LooksOf(Regions regions, FaceIndex index, Rect window, CancellationToken cancellation)
    {
        var (looks, leads, uncounted) = (new Look?[regions.Count], new double[regions.Count], new double[regions.Count]);
        foreach (var sample in regions.Samples)
            uncounted[sample.Region] += sample.Area;
        foreach (var (region, point, area) in regions.Samples)
        {
            cancellation.ThrowIfCancellationRequested();
            if (leads[region] > uncounted[region])
                continue;
            var look = window.Contains(point) ? index.LookAt(point) : null;
            uncounted[region] -= area;
            leads[region] += look == looks[region] ? area : -area;
            if (leads[region] < 0)
                (looks[region], leads[region]) = (look, -leads[region]);
        }
        return looks;
    }

    /// <summary>
    /// Where something passes behind the backdrop, two maps would end on the same line and leave a seam between them.
    /// So the frame takes in the backdrop's region in front, and ends where both sides look the same.
    /// </summary>
    private static void RepaintBackdropInFront(GridEdge[] edges, Regions regions, Look?[] looks)
    {
        var inFront = Enumerable.Range(0, edges.Length).Where(i => edges[i].Mark.IsInBackdrop).Select(regions.Beside)
            .Where(sides => looks[sides.Left] is { IsInBackdrop: false } != looks[sides.Right] is { IsInBackdrop: false })
            .SelectMany(sides => new[] { sides.Left, sides.Right });
        foreach (var region in inFront.ToList())
        {
            if (looks[region] is { Color.IsOpaque: true } look)
                looks[region] = look with { IsInBackdrop = false };
        }
    }
}
