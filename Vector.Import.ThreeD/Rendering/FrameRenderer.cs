using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// Takes one scene through the stages: tessellate, light, project, cull, colour, resolve visibility, build the tree.
/// </summary>
internal sealed class FrameRenderer(
    RenderOptions options, Rect stage, Extent extent, Tessellator tessellator, CancellationToken cancellation)
{
    private static readonly Stroke OutlinePen = new(Color.FromRgb(0x14141C), 1.5) { Cap = LineCap.Round, Join = LineJoin.Round };

    private Stroke? Outline => options.DrawsOutline ? OutlinePen : null;

    /// <summary>
    /// The nodes that show a scene from its first camera. An exact picture leaves the still parts to the backdrop.
    /// </summary>
    public List<Node> Render(Scene scene, HashSet<Part> stillParts)
    {
        var hasBackdrop = stillParts.Count > 0 && options.Visibility == Visibility.Exact;
        if (hasBackdrop && scene.Parts.All(stillParts.Contains))
            return [];

        var solids = tessellator.Tessellate(scene.Parts)
            .ConvertAll(solid => solid with { IsStill = stillParts.Contains(solid.Part) });
        var projection = new Projection(scene.Cameras[0], stage, extent);
        var lighting = new Lighting(scene.Lights, projection, extent, options.MakesLightsParallel);
        var polygons = new Culler(options.Culling, options.Shading, projection).Cull(solids, cancellation);
        var faces = new Painter(options.Shading, lighting, projection).Color(polygons, hasBackdrop);
        return options.Visibility == Visibility.Exact ? Exact(faces, projection.Stage, hasBackdrop) : Sorted(faces, projection);
    }

    private List<Node> Exact(Face[] faces, Stage whole, bool hasBackdrop)
    {
        const double Margin = 2;
        var changing = faces.Where(face => !face.Look.IsInBackdrop)
            .Aggregate(Rect.Nothing, (bounds, face) => bounds.Union(face.Bounds));
        var window = changing.Inflated(Margin).RoundedOut().Intersect(whole.Window);
        if (window.IsEmpty)
            return [];
        var edges = ExactVisibility.Resolve(
            Array.FindAll(faces, face => face.Bounds.Overlaps(window)), window, Outline, cancellation);
        var map = new MapBuilder(whole with { Window = window }, hasBackdrop)
            .Build(edges, options.MinimumEdge * Twips.Pixels / whole.Unit);
        return map.Borders.Count > 0 ? [map] : [];
    }

    /// <summary>Lines that belong to no one polygon are found exactly, and drawn over them all.</summary>
    private List<Node> Sorted(Face[] faces, Projection projection)
    {
        var nodes = SortedPolygons.Draw(faces, projection, options, cancellation);
        if (options.DrawsOutline || Array.Exists(faces, face => face.Look.Framed is not null))
            nodes.AddRange(Exact(faces, projection.Stage, hasBackdrop: false).Cast<PlanarMap>().Select(map => map.LineShapes()));
        return nodes;
    }
}
