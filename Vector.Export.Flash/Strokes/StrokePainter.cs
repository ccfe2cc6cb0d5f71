namespace Vector.Export.Flash;

/// <summary>
/// Draws the strokes that the player draws faithfully as native ones, and declines the rest, which become outlines.
/// </summary>
internal sealed class StrokePainter(FlashRenderRegion region, GradientPainter gradients)
{
    /// <summary>Players draw no stroke thinner than a pixel. Up to this much is not seen to be too wide.</summary>
    public const double ThinnestWidth = 0.9;

    public bool TryStroke(PathData path, Stroke stroke)
    {
        var width = stroke.Width * (region.Current.Transform.MaxScale + region.Current.Transform.MinScale) / 2;
        return TryNative(path, stroke, width) || TryHairline(path, stroke, width);
    }

    /// <summary>
    /// A player takes four samples of a pixel, and an outline that slips between them looks dotted. So a hairline is made as much
    /// wider as the tolerance allows, and as much paler.
    /// </summary>
    private bool TryHairline(PathData path, Stroke stroke, double width)
    {
        var pixel = Math.Min(1, region.Target.FinestPixel);
        if (width >= ThinnestWidth * pixel || stroke.Paint is not (FlatPaint or Gradient))
            return false;
        var growth = Math.Min(width + 2 * region.Target.Tolerance, pixel) / width;
        var outline = (stroke with { Width = stroke.Width * growth }).Outline(path, region.Current.Transform.MaxScale);
        region.Draw(new Shape(outline, stroke.Paint.Faded(1 / growth)));
        return true;
    }

    private bool TryNative(PathData path, Stroke stroke, double width)
    {
        var (transform, target) = (region.Current.Transform, region.Target);
        var reach = region.Current.Visible.Inflated(ushort.MaxValue * target.Tolerance);
        if (!HasNativePen(stroke, width) || !reach.Contains(path.BoundsUnder(transform)))
            return false;

        var line = stroke.IsDashed ? stroke.CutDashes(path, transform.MaxScale) : path;
        var survey = new StrokeSurvey(line.Transformed(transform), stroke with { Width = width }, target.Tolerance);
        if (line.IsEmpty || !survey.IsFaithful || !(survey.IsAllRound || target.HasFlash8Graphics))
            return false;
        if (StyleFor(stroke.Paint, survey.Bounds) is not { } fill)
            return false;

        region.Add(new Figure(new(line), transform, survey.Bounds) { Line = survey.LineWith(fill) });
        region.Scope.NoteStroke(width);
        return true;
    }

    /// <summary>A native pen is round, and is blended twice where it crosses itself, so it must be opaque.</summary>
    private bool HasNativePen(Stroke stroke, double width) =>
        stroke.Paint.IsOpaque
        && stroke.Width * (region.Current.Transform.MaxScale - region.Current.Transform.MinScale) <= region.Target.Tolerance
        && width * region.Scope.LeastZoom >= ThinnestWidth
        && width / region.FinestUnit < ushort.MaxValue;

    private FlashFill? StyleFor(Paint paint, Rect box) => paint switch
    {
        FlatPaint flat => new SolidFill(flat.Color),
        Gradient gradient when region.Target.HasFlash8Graphics => gradients.StyleFor(gradient, box),
        _ => null,
    };
}
