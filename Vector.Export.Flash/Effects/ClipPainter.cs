namespace Vector.Export.Flash;

/// <summary>Draws inside clips: under a mask, or where the movie has no room for another, by cutting each fill.</summary>
internal sealed class ClipPainter(FlashRenderRegion region)
{
    /// <summary>A player's stencil counts to 255, and a symbol that holds this many may be placed inside as many.</summary>
    private const int DeepestMasks = 126;

    private int openMasks;

    /// <summary>What fills are being cut to, in the display list's pixels.</summary>
    private Polygons? window;

    /// <summary>Whether everything must be drawn as plain fills, which are all that can be cut.</summary>
    public bool IsCutting => window is not null;

    public void Clip(Clip clip, Action draw)
    {
        var bounds = clip.BoundsUnder(region.Current.Transform);
        using var attributes = region.Push(region.Current with { Visible = region.Current.Visible.Intersect(bounds) });
        if (IsCutting || openMasks == DeepestMasks || region.Records.AreRunningOut)
            DrawCut(clip, draw);
        else
            DrawMasked(clip, bounds, draw);
    }

    /// <summary>The object that clips others to <paramref name="clip"/>; null if that covers nothing.</summary>
    public Placement? MaskOf(Clip clip) => region
        .Capture(() => clip.Areas.ToList().ForEach(area => region.AddFill(area, new SolidFill(Color.Black))))
        .PlaceAsOne();

    /// <summary>What is left of an area of the current space.</summary>
    public Area Cut(Area area) => window is null
        ? area
        : new(ToPolygons(area).Intersect(window).ToLines().Transformed(region.Current.Transform.Inverse));

    private void DrawMasked(Clip clip, Rect bounds, Action draw)
    {
        openMasks++;
        var content = region.Capture(draw);
        openMasks--;

        // Every fill is cut to the visible rectangle anyway.
        var isRectangle = clip.Areas is [{ Path.IsRectangle: true }] && region.Current.Transform.KeepsAxes;
        if (isRectangle && bounds.Inflated(region.Target.Tolerance).Contains(content.Bounds))
        {
            region.AddAll(content.Items);
        }
        else if (content.Place() is { Count: > 0 } clipped && MaskOf(clip) is { } mask)
        {
            var seen = mask.Bounds.Intersect(content.Bounds);
            region.Add(mask with { Clipped = clipped, Bounds = seen, IsOneCoat = content.IsOneCoat });
        }
    }

    private void DrawCut(Clip clip, Action draw)
    {
        var (outer, opening) = (window, Polygons.Union(clip.Areas.Select(ToPolygons), CuttingTolerance));
        window = outer?.Intersect(opening) ?? opening;
        draw();
        window = outer;
    }

    private double CuttingTolerance => region.Target.Tolerance / 4;

    private Polygons ToPolygons(Area area) => Polygons.Of(area.Transformed(region.Current.Transform), CuttingTolerance);
}
