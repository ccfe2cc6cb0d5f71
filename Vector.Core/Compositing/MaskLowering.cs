namespace Vector.Core;

/// <summary>Expresses masks as clips, opacity and gradients.</summary>
internal static class MaskLowering
{
    /// <summary>Vectors that look just like <paramref name="content"/> through the mask; null if there are none.</summary>
    public static Node? Exactly(Mask mask, Node content, RenderContext context)
    {
        // The mask's own clips, such as its region, are kept as clips rather than cut out of its shapes.
        if (mask.Content is Group { Transform.IsIdentity: true, Clip: { } clip } group && group.Filter is null)
            return Exactly(mask with { Content = group with { Clip = null } }, content, context) is { } inner
                ? new Group(inner) { Clip = clip }
                : null;
        if (mask.Content is Group { Transform.IsIdentity: true, HasEffects: false, Children: [var only] })
            return Exactly(mask with { Content = only }, content, context);

        return FlatArt.Exactly(mask.Content, context, content.Bounds) is { } patches
            ? AsClip(patches, mask.Kind, content) ?? AsGradient(patches, mask.Kind, content, context)
            : null;
    }

    /// <summary>The content clipped to the parts of the mask that show much of it, and faded by their mean.</summary>
    public static Node Roughly(Mask mask, Node content, RenderContext context)
    {
        var patches = FlatArt.Roughly(mask.Content, context, content.Bounds);
        if (AsGradient(patches, mask.Kind, content, context) is { } graded)
            return graded;
        var strengths = patches.ConvertAll(patch => MeanCoverage(patch.Paint, mask.Kind));
        var strongest = strengths.DefaultIfEmpty().Max();
        var parts = patches.Zip(strengths, (patch, strength) => (Patch: patch, Shows: strength > strongest / 2))
            .Where(part => part.Shows || part.Patch.Paint.IsOpaque);
        return Through(Window(parts), strongest, content);
    }

    /// <summary>The clip that shows just what lies under solid artwork; null if it is not solid.</summary>
    public static Clip? OutlineOf(Node node, RenderContext context) =>
        FlatArt.Exactly(node, context) is { } patches && patches.All(patch => patch.Paint.IsOpaque)
            ? new Clip([.. patches.Select(patch => patch.Area)])
            : null;

    /// <summary>
    /// Works when the mask has one strength besides none: white shapes, say, with or without black ones on them.
    /// </summary>
    private static Group? AsClip(List<Patch> patches, MaskKind kind, Node content)
    {
        if (!patches.All(patch => patch.Paint.IsOpaque) && !FlatArt.AreApart(patches))
            return null;
        var strengths =
            patches.ConvertAll(patch => (patch.Paint.Repainted(color => Coverage(color, kind)) as FlatPaint)?.Color.A);
        if (strengths.Contains(null) || strengths.Where(strength => strength > 0).Distinct().Count() > 1)
            return null;
        return Through(
            Window(patches.Zip(strengths, (patch, strength) => (patch, strength > 0))), (strengths.Max() ?? 0) / 255.0, content);
    }

    /// <summary>Works when flat fills that do not overlap lie under one gradient.</summary>
    private static Group? AsGradient(List<Patch> patches, MaskKind kind, Node content, RenderContext context)
    {
        if (patches is not [var ramp] || FlatArt.Exactly(content, context) is not { } fills
            || !fills.All(fill => fill.Paint is FlatPaint))
            return null;
        if ((FlatArt.AreApart(fills) ? fills : Mosaic.Of(fills, context)) is not { } pieces)
            return null;
        Shape Graded(Patch piece) => piece.Paint is FlatPaint(var color)
            ? new(piece.Area, ramp.Paint.Repainted(shade => color.Faded(Coverage(shade, kind).A / 255.0)))
            : piece.ToShape();
        return new(new Group([.. pieces.Select(Graded)]).WithLinksOf(content, context)) { Clip = new(ramp.Area) };
    }

    /// <summary>The parts that show, less the later ones that hide.</summary>
    private static Clip Window(IEnumerable<(Patch Patch, bool Shows)> parts)
    {
        List<Area> holes = [], areas = [];
        foreach (var (patch, shows) in parts.Reverse())
        {
            if (shows)
                areas.Add(holes.Count == 0 ? patch.Area : patch.Area.Without(holes));
            else
                holes.Add(patch.Area);
        }
        return new([.. areas.Where(area => !area.Path.IsEmpty)]);
    }

    private static Group Through(Clip window, double strength, Node content) =>
        new(content) { Clip = window, Opacity = strength };

    /// <summary>Black, as opaque as a mask of this colour lets its content be.</summary>
    private static Color Coverage(Color color, MaskKind kind) => kind == MaskKind.Alpha
        ? Color.Black with { A = color.A }
        : ColorMatrixEffect.LuminanceToAlpha.Apply(color, inLinearLight: false).Faded(color.A / 255.0);

    private static double MeanCoverage(Paint paint, MaskKind kind) => paint switch
    {
        Gradient gradient => gradient.Stops.Average(stop => Coverage(stop.Color, kind).A) / 255,
        FlatPaint flat => Coverage(flat.Color, kind).A / 255.0,
        _ => 1,
    };
}
