namespace Vector.Core;

/// <summary>The light and shade on a bevel, as translucent colours to lay over its colours.</summary>
/// <param name="Bevel">The profile and the lighting.</param>
/// <param name="Outline">The content's silhouette.</param>
/// <param name="OtherEdge">The silhouette moved across the bevel.</param>
/// <param name="Surface">The mean colour of what is lit.</param>
internal sealed record BevelLight(Bevel Bevel, Polygons Outline, Polygons OtherEdge, Color Surface) : Paint
{
    // The material is a satin plastic. These were chosen by eye.
    private const double ShadeStrength = 1.9, LightStrength = 3.2, GlossStrength = 2, GlossSharpness = 50;

    /// <summary>So many levels of light and as many of shade still fit a palette.</summary>
    private const double Levels = 127;

    /// <summary>Maps the bevel's space to the path's.</summary>
    public Transform Transform { get; init; } = Transform.Identity;

    public double Opacity { get; init; } = 1;

    /// <summary>How far from the outline the bevel can reach.</summary>
    public double Depth { get; } = Bevel.IsOuter ? Bevel.Width : Math.Min(Bevel.Width, Outline.Thickness);

    /// <summary>Points towards the light, seen from above; or away, where the facets' normals point uphill.</summary>
    private Point Bearing { get; } = Transform.Rotate(Bevel.LightAngle).ApplyToOffset(new(0, Bevel.IsOuter ? -1 : 1));

    /// <inheritdoc cref="BevelFacet.Along"/>
    public IEnumerable<BevelFacet> Facets(bool mitersOverlaps) =>
        Outline.Loops.SelectMany(loop => BevelFacet.Along(Bevel.IsOuter ? loop.Reversed : loop, Bevel.Join, mitersOverlaps));

    /// <summary>How squarely a facet with this normal faces the light, seen from above: from -1 to 1.</summary>
    public double Facing(Point normal) => normal.Dot(Bearing);

    /// <summary>
    /// The light where the surface has the given tilt, from -1 for full shade through 0 for the face's own to 1.
    /// </summary>
    /// <param name="tilt">The sine of the tilt.</param>
    /// <param name="facing">See <see cref="Facing"/>.</param>
    public double LightAt(double tilt, double facing)
    {
        var elevation = double.DegreesToRadians(Math.Clamp(Bevel.LightElevation, 0, 90));
        var halfwayToEye = (elevation + Math.PI / 2) / 2;
        var level = Math.Sqrt(Math.Max(0, 1 - tilt * tilt));
        var diffuse = Incidence(elevation) - Math.Sin(elevation);
        var gloss = Math.Max(0, Gloss(Incidence(halfwayToEye)) - Gloss(Math.Sin(halfwayToEye)));
        var exposure = diffuse * (diffuse < 0 ? ShadeStrength : LightStrength) + gloss * GlossStrength;
        return double.CopySign(1 - Math.Exp(-Math.Abs(exposure) * Math.Clamp(Bevel.Contrast, 0, 1)), exposure) * Opacity;

        double Incidence(double height) => tilt * facing * Math.Cos(height) + level * Math.Sin(height);

        static double Gloss(double incidence) => Math.Pow(Math.Max(0, incidence), GlossSharpness);
    }

    /// <summary>
    /// What to lay over the surface for a value of <see cref="LightAt"/>. Plain black would turn yellow to olive, so shade is
    /// the surface's own colour deepened, as it is by light that has bounced there several times.
    /// </summary>
    public Color ColorOf(double light)
    {
        var tone = light > 0 ? Color.White : new(Deepened(Surface.R), Deepened(Surface.G), Deepened(Surface.B));
        return tone.Faded(Math.Round(Math.Abs(light) * Levels) / Levels);

        static byte Deepened(byte channel) => Color.Channel(90 * Math.Pow(channel / 255.0, 4));
    }

    internal override Paint Transformed(Transform transform) => this with { Transform = Transform.Then(transform) };

    internal override Paint Faded(double opacity) => this with { Opacity = Opacity * opacity };

    internal override Node Lower(Area area, RenderContext context)
    {
        const string Reason = "the format has no bevels";
        if (context.AllowsBitmaps)
            return Rasterizer.FillWithBitmap(area, this, context, Reason);
        context.WarnOfApproximation(Reason, "flat facets");
        return new Group([.. FlatFacets()]) { Transform = Transform };
    }

    /// <summary>The flat profile in a few colours, each on the facets that face about the same way.</summary>
    private IEnumerable<Shape> FlatFacets()
    {
        const double StepsToLight = 4;
        var unlit = Bevel.IsOuter ? OtherEdge.Subtract(Outline) : Outline.Subtract(OtherEdge);
        var alike = Facets(mitersOverlaps: true)
            .GroupBy(facet => Math.Round(Facing(facet.Gradient.Unit) * StepsToLight) / StepsToLight);
        foreach (var facets in alike.OrderBy(facets => facets.Key))
        {
            var covered = Polygons.Of(facets.Select(facet => facet.Corners(Bevel.Width)), FillRule.NonZero, Outline.Tolerance);
            yield return new(new(covered.Intersect(unlit).ToPath()), ColorOf(LightAt(BevelProfile.Flat.TiltAt(0), facets.Key)));
            unlit = unlit.Subtract(covered);
        }
    }
}
