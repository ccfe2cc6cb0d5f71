namespace Vector.Core;

/// <summary>A sloping, lit edge along the outline of the content, holes included.</summary>
/// <param name="Content">The face.</param>
/// <param name="Width">The width of the slope.</param>
public sealed record Bevel(Node Content, double Width) : Effect(Content), ILowerable
{
    /// <summary>The slope's cross-section; flat by default.</summary>
    public BevelProfile Profile { get; init; }

    /// <summary>Whether the slope is added around the content. By default it is cut into it.</summary>
    public bool IsOuter { get; init; }

    /// <summary>How the slope goes round a corner that points into it; miter by default.</summary>
    public LineJoin Join { get; init; }

    /// <summary>Where the light comes from, in degrees clockwise from the top; by default -45, the top left.</summary>
    public double LightAngle { get; init; } = -45;

    /// <summary>The light's height above the page, from 0 to 90 degrees; 45 by default.</summary>
    public double LightElevation { get; init; } = 45;

    /// <summary>The strength of light and shade, from 0 to 1; 0.5 by default.</summary>
    public double Contrast { get; init; } = 0.5;

    /// <summary>What colours the slope; by default the content's own paint.</summary>
    public Paint? Fill { get; init; }

    /// <summary>The light is laid over the whole content, so its paint stays vector and there is no join to hide.</summary>
    Node ILowerable.Lower(RenderContext context)
    {
        if (!(Width > 0) || !Bounds.Overlaps(context.Transform.Inverse.Apply(context.Visible)))
            return Content;
        var silhouette = Silhouette.Of(Content, context);
        var moved = silhouette.Polygons.Offset(IsOuter ? Width : -Width, Join);
        var band = new Area(new PathBuilder().Add(silhouette.Outline()).Add(moved.ToPath()).Build(), FillRule.EvenOdd);
        Node light = Contrast > 0
            ? new Shape(band, new BevelLight(this, silhouette.Polygons, moved, MeanColor(silhouette, context)))
            : Group.Empty;
        return (IsOuter, Fill) switch
        {
            (false, null) => new Group(Content, light),
            (false, { } fill) => new Group(Content, new Shape(band, fill), light),
            (true, _) => new Group(OuterSlope(silhouette, moved, band), Content, light),
        };
    }

    internal override Rect BoundsUnder(Transform transform) => Content.BoundsUnder(transform)
        .Inflated(IsOuter ? Math.Max(0, Width) * (Join == LineJoin.Miter ? Polygons.MiterLimit : 1) * transform.MaxScale : 0);

    private Color MeanColor(Silhouette silhouette, RenderContext context)
    {
        var painted = silhouette.Parts.Select(part => new Shape(part.Curves) { Fill = Fill ?? part.Paint });
        return Rasterizer.MeanColor(new Group([.. painted]), silhouette.Polygons.Bounds, context);
    }

    /// <summary>The unlit slope around the content. Beneath opaque content it runs right across, which leaves no seam.</summary>
    private Node OuterSlope(Silhouette silhouette, Polygons grown, Area band)
    {
        var area = silhouette.IsOpaque ? new(grown.ToPath()) : band;
        if (Fill is not null)
            return new Shape(area, Fill);
        if (silhouette.Parts.DistinctBy(part => part.Paint).ToList() is [var only])
            return new Shape(area, Extended(only.Paint));
        var parts = silhouette.PartsOnOutline()
            .Select(part => new Shape(new(part.Polygons.Offset(Width, Join).ToPath()), Extended(part.Paint)));
        return new Group([.. parts]) { Clip = new(area) };
    }

    private static Paint Extended(Paint paint) =>
        paint is BitmapPaint { Tiling: Tiling.Single } picture ? picture with { Tiling = Tiling.Mirrored } : paint;
}
