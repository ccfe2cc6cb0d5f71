namespace Vector.Core;

/// <summary>A paint seen through a graded transparency, where no single paint looks the same.</summary>
/// <param name="Ink">What gives the colours.</param>
/// <param name="Alpha">What gives the transparency, by its alpha alone.</param>
internal sealed record TransparentPaint(Paint Ink, Paint Alpha) : Paint
{
    /// <summary>
    /// The product of two changing alphas is a parabola, which this many straight pieces follow to within four levels.
    /// </summary>
    private const int PiecesOfParabola = 4;

    /// <summary>The simplest paint that looks like <paramref name="ink"/> seen through <paramref name="alpha"/>.</summary>
    public static Paint Combine(Paint ink, Paint alpha) => (ink, alpha) switch
    {
        (_, FlatPaint level) => ink.Faded(level.Color.Opacity),
        (FlatPaint flat, _) when alpha.Recolored(level => flat.Color.Faded(level.Opacity)) is { } graded => graded,
        (Gradient colors, Gradient levels) when HaveEqualGeometry(colors, levels) =>
            colors with { Stops = [.. Merge(colors, levels)] },
        _ => new TransparentPaint(ink, alpha),
    };

    internal override Paint Transformed(Transform transform) =>
        new TransparentPaint(Ink.Transformed(transform), Alpha.Transformed(transform));

    internal override Paint Faded(double opacity) => this with { Ink = Ink.Faded(opacity) };

    internal override Node Lower(Area area, RenderContext context)
    {
        const string Reason = "the format cannot lay a graded transparency over its fill";
        if (context.AllowsBitmaps)
            return Rasterizer.FillWithBitmap(area, this, context, Reason);
        Color MeanOf(Paint paint) => Rasterizer.MeanColor(paint, area.Path.Bounds, context);
        var keepsInk = Ink is BitmapPaint or Pattern || Alpha is Pattern;
        context.WarnOfApproximation(Reason, keepsInk ? "its mean transparency" : "its fill's mean colour");
        return new Shape(area, keepsInk ? Ink.Faded(MeanOf(Alpha).Opacity) : Combine(MeanOf(Ink), Alpha));
    }

    private static bool HaveEqualGeometry(Gradient first, Gradient second)
    {
        if (first with { Transform = second.Transform, Stops = second.Stops } != second)
            return false;

        // A linear ramp does not depend on the unit space's y.
        var (a, b, c, d, x, y) = first.Transform.Then(second.Transform.Inverse);
        var difference = Math.Abs(a - 1) + Math.Abs(c) + Math.Abs(x);
        return difference + (first.Shape == GradientShape.Linear ? 0 : Math.Abs(b) + Math.Abs(d - 1) + Math.Abs(y)) < 1e-6;
    }

    private static IEnumerable<GradientStop> Merge(Gradient colors, Gradient levels)
    {
        // Each stop is sampled just before its offset too, which keeps hard edges.
        const double JustBefore = 1e-9;
        var offsets = colors.Stops.Concat(levels.Stops).Select(stop => stop.Offset).Order().Distinct().ToList();
        var pieces = colors.Stops.DistinctBy(stop => stop.Color.A).Count() > 1 ? PiecesOfParabola : 1;
        for (var i = 0; i < offsets.Count; i++)
        {
            for (var piece = 1; i > 0 && piece < pieces; piece++)
                yield return StopAt(double.Lerp(offsets[i - 1], offsets[i], (double)piece / pieces));
            var (before, after) = (StopAt(offsets[i] - JustBefore), StopAt(offsets[i]));
            if (before.Color != after.Color)
                yield return before with { Offset = after.Offset };
            yield return after;
        }

        GradientStop StopAt(double offset) => new(offset, colors.ColorAt(offset).Faded(levels.ColorAt(offset).Opacity));
    }
}
