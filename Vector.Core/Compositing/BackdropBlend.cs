namespace Vector.Core;

/// <summary>
/// One blended part over its backdrop. Blending is the same as drawing normally in other colours, which depend on the
/// backdrop; so the part is recoloured, piece by piece where the artwork allows, and else pixel by pixel.
/// </summary>
internal sealed class BackdropBlend(BlendMode mode, Group source, Group backdrop, RenderContext context)
{
    /// <summary>Each layer that is tried as a cover costs boolean operations on paths.</summary>
    private const int MostLayersTried = 8;

    private readonly Rect bounds = source.Bounds;

    private Area[] SourceAreas => field ??=
        FlatArt.Exactly(source, context)?.Select(patch => patch.Area).ToArray() ?? [new(PathData.Rectangle(bounds))];

    /// <summary>Whether the backdrop is sure to be opaque wherever the source is.</summary>
    public bool HasSolidBackdrop() => IsSolidUnderSource(backdrop);

    public Node AsNormalArtwork() => AsPieces()?.WithLinksOf(source, context) ?? AsLastResort();

    private bool IsSolidUnderSource(Group artwork)
    {
        Area[] solid = [.. SolidAreas(artwork, Transform.Identity)];
        var seen = new Area(PathData.Rectangle(context.Visible).Transformed(context.Transform.Inverse));
        return SourceAreas.All(
            area => solid.Any(cover => cover.IsRectangleAround(area)) || area.Within([seen]).Without(solid).Path.IsEmpty);
    }

    private IEnumerable<Area> SolidAreas(Node node, Transform transform) => node switch
    {
        Group { HasEffects: false } group =>
            group.Children.SelectMany(child => SolidAreas(child, group.Transform.Then(transform))),
        Group { Clip: { } clip } group when StageBlend.IsDrawnInPlace(group) => SolidAreas(group with { Clip = null }, transform)
            .Select(area => area.Within([.. clip.Areas.Select(window => window.Transformed(group.Transform.Then(transform)))])),
        Image { Bitmap.IsOpaque: true } image => [new(PathData.Rectangle(image.Box).Transformed(transform))],
        _ => (FlatArt.Exactly(new Group(node) { Transform = transform }, context, bounds) ?? [])
            .Where(patch => patch.Paint.IsOpaque).Select(patch => patch.Area),
    };

    private Group? AsPieces() => FlatArt.Exactly(source with { Opacity = 1 }, context) is { } patches
        ? PiecesOver(backdrop, patches) ?? PiecesOverUnhidden(patches)
        : null;

    /// <summary>What lies below an opaque layer does not count, such as the shadow of a glossy badge.</summary>
    private Group? PiecesOverUnhidden(List<Patch> patches)
    {
        var layers = backdrop.Children;
        for (var lowest = layers.Count - 1; lowest >= Math.Max(1, layers.Count - MostLayersTried); lowest--)
        {
            if (IsSolidUnderSource(backdrop with { Children = [layers[lowest]] }))
                return PiecesOver(backdrop with { Children = [.. layers.Skip(lowest)] }, patches);
        }
        return null;
    }

    private Group? PiecesOver(Group beneath, List<Patch> patches)
    {
        if (FlatArt.Exactly(beneath, context, bounds) is not { } behind)
            return null;
        List<Node> shapes = [];
        foreach (var patch in patches)
        {
            if (Mosaic.Over(patch.Area, behind, context) is not { } pieces)
                return null;
            foreach (var piece in pieces)
            {
                if (Mosaic.Mix(piece.Paint, patch.Paint, (below, above) => BlendedColors.Of(mode, below, above)) is not { } paint)
                    return null;
                shapes.Add(new Shape(piece.Area, paint));
            }
        }
        return new([.. shapes]) { Opacity = source.Opacity };
    }

    private Node AsLastResort()
    {
        var reason = $"the format cannot blend it in {mode} mode with what lies beneath";
        if (context.AllowsBitmaps)
        {
            context.WarnOfBitmap(reason);
            return Rasterizer.Flatten(source, context, draw => BlendedColors.Of(mode, draw(backdrop), draw(source)));
        }
        context.WarnOfApproximation(reason, "the colours that it has over the mean of its backdrop");
        var mean = Rasterizer.MeanColor(backdrop, bounds, context);
        return Recoloring.Roughly(
            source with { Name = null, Link = null }, color => BlendedColors.Of(mode, mean, color), context);
    }
}
