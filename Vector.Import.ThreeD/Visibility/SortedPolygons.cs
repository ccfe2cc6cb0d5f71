using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Sorted visibility: whole polygons from the farthest to the nearest, as an editor would want them.</summary>
internal static class SortedPolygons
{
    /// <summary>
    /// What a polygon's centre pixel counts, so that a small polygon in plain view outlasts a large one's corner.
    /// </summary>
    private const int CenterWeight = 40;

    private const int DefaultMapSize = 512;

    /// <summary>The still polygons in a group. A moving polygon that sorts in among them breaks up only that group.</summary>
    private const int StillRun = 128;

    public static List<Node> Draw(Face[] faces, Projection projection, RenderOptions options, CancellationToken cancellation)
    {
        IEnumerable<Face[]> polygons = faces.GroupBy(face => face.Polygon, (_, parts) => parts.ToArray());
        if (options.OcclusionMap is not null || options.MinimumArea is not null)
        {
            var map = new OcclusionMap(faces, projection.Stage.Window, options.OcclusionMap ?? DefaultMapSize, cancellation);
            var areas = map.Pixels.CountBy(face => face.Polygon).ToDictionary();
            polygons = polygons.Where(parts =>
                !parts[0].IsOpaque
                    || areas.GetValueOrDefault(parts[0].Polygon) + CenterBonus(parts, map) >= (options.MinimumArea ?? 1));
        }
        return InGroups(
            polygons.Select(parts => parts[0]).OrderByDescending(face => projection.ToView(face.Polygon.Center).Z), projection);
    }

    /// <summary>What the centre pixel adds to the area beyond the 1 that it may already have counted.</summary>
    private static int CenterBonus(Face[] parts, OcclusionMap map)
    {
        var center = parts.Aggregate(default(Point), (sum, face) => sum + face.Middle) / parts.Length;
        if (map.At(center) is not { } owner)
            return CenterWeight;
        if (owner.Polygon == parts[0].Polygon)
            return CenterWeight - 1;

        // A polygon smaller than a pixel loses that pixel to a neighbour without being hidden.
        var isHidden = owner.Contains(center)
            ? owner.IsInFrontOf(parts[0], center)
            : parts.All(face => face.Nearest < owner.Farthest);
        return isHidden ? 0 : CenterWeight;
    }

    private static List<Node> InGroups(IEnumerable<Face> polygons, Projection projection)
    {
        List<List<Node>> groups = [];
        var (wasStill, stillCount) = (false, 0);
        foreach (var face in polygons)
        {
            var isStill = face.Polygon.Solid.IsStill;
            if ((isStill && stillCount++ % StillRun == 0) || isStill != wasStill || groups.Count == 0)
                groups.Add([]);
            groups[^1].Add(ShapeOf(face, projection));
            wasStill = isStill;
        }
        return [.. groups.Select(shapes => new Group([.. shapes]))];
    }

    private static Shape ShapeOf(Face face, Projection projection)
    {
        var corners = projection.OutlineOf(face.Polygon).ConvertAll(corner => projection.Stage.Snap(corner.Flat));
        return new(PathData.Polygon([.. corners])) { Fill = face.LookAt(face.Middle).Paint, Stroke = face.Polygon.Wireframe };
    }
}
