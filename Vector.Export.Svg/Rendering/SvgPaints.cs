using Vector.Core;

namespace Vector.Export.Svg;

/// <summary>Our paints and strokes as SVG's attributes, with the gradients and patterns that they refer to.</summary>
internal sealed class SvgPaints(SvgCatalog catalog, SvgRenderRegion region)
{
    private const double UsualMiterLimit = 4;

    public static SvgElement Unfilled { get; } = SvgElement.Wrapper(SvgStage.Paint).With("fill", "none");

    /// <summary>A wrapper that fills paths with <paramref name="paint"/>; null if SVG has no such paint.</summary>
    public SvgElement? Fill(Paint paint, FillRule rule) => Describe(paint) is var (value, opacity)
        ? SvgElement.Wrapper(SvgStage.Paint)
            .With("fill", value == SvgSyntax.Color(Color.Black) ? null : value)
            .With("fill-opacity", SvgSyntax.Opacity(opacity))
            .With("fill-rule", rule == FillRule.EvenOdd ? "evenodd" : null)
        : null;

    /// <summary><paramref name="filled"/> with the stroke added; null if SVG has no such paint.</summary>
    public SvgElement? Stroke(Stroke stroke, SvgElement filled) => Describe(stroke.Paint) is var (value, opacity)
        ? filled.With("stroke", value)
            .With("stroke-opacity", SvgSyntax.Opacity(opacity))
            .With("stroke-width", stroke.Width == 1 ? null : SvgSyntax.Number(stroke.Width))
            .With("stroke-linecap", stroke.Cap == LineCap.Butt ? null : stroke.Cap.Keyword())
            .With("stroke-linejoin", stroke.Join == LineJoin.Miter ? null : stroke.Join.Keyword())
            .With("stroke-miterlimit", stroke.MiterLimit == UsualMiterLimit ? null : SvgSyntax.Number(stroke.MiterLimit))
            .With("stroke-dasharray", stroke.IsDashed ? SvgSyntax.Numbers(stroke.Dashes) : null)
            .With("stroke-dashoffset", stroke.IsDashed && stroke.DashOffset != 0 ? SvgSyntax.Number(stroke.DashOffset) : null)
        : null;

    /// <summary>The paint's bitmap, a unit to a pixel.</summary>
    public SvgElement Image(BitmapPaint paint)
    {
        var faded = SvgElement.Wrapper(SvgStage.Opacity, catalog.Image(paint.Bitmap))
            .With("opacity", SvgSyntax.Opacity(paint.Opacity));

        // Inkscape knows only the first keyword, and browsers heed the second.
        return SvgElement.Wrapper(SvgStage.Style, faded)
            .With("style", paint.IsSmooth ? null : "image-rendering:optimizeSpeed;image-rendering:pixelated");
    }

    private (string Value, double Opacity)? Describe(Paint paint) => paint switch
    {
        FlatPaint flat => (SvgSyntax.Color(flat.Color), flat.Color.Opacity),
        Gradient { Transform.IsInvertible: false } => ("none", 1),
        Pattern { Transform.IsInvertible: false } or Pattern { Tile.IsEmpty: true } => ("none", 1),
        Gradient { Shape: GradientShape.Linear } linear => (DefineRamp(Linear(linear), linear), 1),
        Gradient { Shape: GradientShape.Radial } radial => (DefineRamp(Radial(radial), radial), 1),
        BitmapPaint { Tiling: not Tiling.Single, Unmirrored: var tile } =>
            (DefineTile(tile.Bitmap.Bounds, tile.Transform, Image(tile)), 1),
        Pattern pattern => (DefinePattern(pattern), pattern.Opacity),
        _ => null,
    };

    /// <summary>Under any transform a linear ramp is still one between two points, if the second is chosen anew.</summary>
    private static SvgElement Linear(Gradient gradient)
    {
        var slope = new Point(gradient.Transform.Inverse.A, gradient.Transform.Inverse.C);
        var start = gradient.Transform.Apply(default(Point));
        var end = start + slope / slope.LengthSquared;
        return new SvgElement("linearGradient").With("x1", start.X).With("y1", start.Y).With("x2", end.X).With("y2", end.Y);
    }

    private static SvgElement Radial(Gradient gradient)
    {
        var isCircular = gradient.Transform.MaxScale - gradient.Transform.MinScale < 1e-6 * gradient.Transform.MaxScale;
        var placed = isCircular ? gradient.Transform : Transform.Identity;
        var (center, focus) = (placed.Apply(default(Point)), placed.Apply(gradient.Focus));
        var radial = new SvgElement("radialGradient").With("cx", center.X).With("cy", center.Y).With("r", placed.MaxScale)
            .With("gradientTransform", isCircular ? Transform.Identity : gradient.Transform)
            .With("fr", gradient.FocusRadius == 0 ? null : SvgSyntax.Number(gradient.FocusRadius * placed.MaxScale));
        return focus == center ? radial : radial.With("fx", focus.X).With("fy", focus.Y);
    }

    private string DefineRamp(SvgElement geometry, Gradient gradient)
    {
        var stops = gradient.Stops.Select(stop => new SvgElement("stop")
            .With("offset", stop.Offset)
            .With("stop-color", SvgSyntax.Color(stop.Color))
            .With("stop-opacity", SvgSyntax.Opacity(stop.Color.Opacity)));
        return catalog.Define((geometry with { Children = [.. stops] })
            .With("gradientUnits", "userSpaceOnUse")
            .With("spreadMethod", gradient.Spread == Spread.Pad ? null : gradient.Spread.Keyword()));
    }

    private string DefinePattern(Pattern pattern)
    {
        // A pattern's content is measured from the corner of its tile.
        var corner = Transform.Translate(pattern.Tile.TopLeft);
        var toStage = corner.Then(pattern.Transform).Then(region.Current.Transform);
        var tile = toStage.Apply(corner.Inverse.Apply(pattern.Tile));
        using var attributes = region.Push(region.Current with { Transform = toStage, Visible = tile });
        var content = region.Render(new Group(pattern.Content) { Transform = corner.Inverse });
        return DefineTile(pattern.Tile, corner.Then(pattern.Transform), [.. content]);
    }

    private string DefineTile(Rect tile, Transform transform, params ValueList<SvgElement> content) => catalog.Define(
        new SvgElement("pattern", content).With("width", tile.Width).With("height", tile.Height)
            .With("patternUnits", "userSpaceOnUse").With("patternTransform", transform));
}
