namespace Vector.Core;

/// <summary>
/// Does one step of a filter to artwork rather than to pixels. Each method returns null where the look would differ.
/// </summary>
internal sealed class EffectLowering(RenderContext context)
{
    /// <summary>The artwork for <paramref name="step"/>, which may reach beyond <paramref name="bounds"/>.</summary>
    public Node? Lower(FilterStep step, Node[] inputs, Rect bounds) => step.Effect switch
    {
        _ when bounds.IsEmpty => Group.Empty,
        FloodEffect { Color.A: 0 } => Group.Empty,
        FloodEffect flood => new Shape(PathData.Rectangle(bounds)) { Fill = flood.Color },
        PictureEffect picture => new Group(picture.Content) { IsIsolated = true },
        TileEffect tile => new Shape(PathData.Rectangle(bounds)) { Fill = new Pattern(inputs[0], tile.Tile, Transform.Identity) },
        OffsetEffect offset => inputs[0].Moved(offset.Offset),
        BlurEffect blur => Blurred(inputs[0], blur.Deviation, step.IsLinear),
        DropShadowEffect(var offset, var deviation, var color) => Merged(
            [ShadowLowering.Of(inputs[0], color).Moved(offset).Blurred(deviation), inputs[0]], step.IsLinear),
        ColorEffect { PaintsEmptiness: false } change => Recolored(inputs[0], change, step.IsLinear),
        MergeEffect => Merged(inputs, step.IsLinear),
        BlendEffect(BlendMode.Normal) or CompositeEffect(CompositeOperator.Over) => Merged([inputs[1], inputs[0]], step.IsLinear),
        BlendEffect blend when !IsLinear(step.IsLinear) =>
            new Group(inputs[1], new Group(inputs[0]) { Blend = blend.Mode }) { IsIsolated = true },
        CompositeEffect(CompositeOperator.In) => Inside(inputs[0], inputs[1], bounds),
        CompositeEffect(CompositeOperator.Out) => Outside(inputs[0], inputs[1]),
        CompositeEffect(CompositeOperator.Atop) when IsSolid(inputs[1]) && Inside(inputs[0], inputs[1], bounds) is { } inside =>
            Merged([inputs[1], inside], step.IsLinear),
        ArithmeticEffect(0, -1, 1, 0) when ShadowLowering.AreBlackWithHardEdges(inputs[0], inputs[1], context) =>
            Outside(inputs[1], inputs[0]),
        _ => null,
    };

    private Node? Blurred(Node node, Point deviation, bool inLinearLight) =>
        IsLinear(inLinearLight) && deviation != default && !BlursAlike(node, deviation) ? null : node.Blurred(deviation);

    /// <summary>
    /// Whether a blur in sRGB passes for one in linear light: the colours that it brings together must be close.
    /// </summary>
    private bool BlursAlike(Node node, Point deviation)
    {
        const int Probes = 32;
        if (new Palette(node, context).MixesAlike)
            return true;
        if (FlatArt.Exactly(node, context) is not [{ Paint: Gradient { Spread: not Spread.Repeat } gradient }])
            return false;
        var reach = Math.Max(Math.Max(deviation.X, deviation.Y) / gradient.Transform.MinScale, 1.0 / Probes);
        return Enumerable.Range(0, Probes + 1).Select(probe => (double)probe / Probes)
            .All(offset => Palette.MixAlike([gradient.ColorAt(offset - reach), gradient.ColorAt(offset + reach)]));
    }

    private Node? Recolored(Node node, ColorEffect change, bool inLinearLight)
    {
        Color Apply(Color color) => change.Apply(color, inLinearLight);
        var matrix = change.AsMatrix();
        if (node == Group.Empty || matrix == ColorMatrixEffect.Identity)
            return node;
        if (change.AlphaGain is >= 0 and var gain)
        {
            if (ShadowLowering.Read(node) is (_, var silhouette))
                return ShadowLowering.Of(node, Apply(silhouette.Color), gain, context);
            if (matrix is { IgnoresColor: true })
                return ShadowLowering.Of(node, Apply(Color.Black), gain, context);
            if (gain <= 1 && matrix == ColorMatrixEffect.From(ColorTransform.Fade(gain)))
                return new Group(node) { Opacity = gain };
        }
        return Recoloring.Exactly(node, Apply, context) ?? (matrix is null || inLinearLight ? null : node.Through(matrix));
    }

    private Node? Merged(Node[] layers, bool inLinearLight)
    {
        Node merged = Group.Empty;
        foreach (var layer in layers.Where(layer => layer != Group.Empty))
        {
            var both = new Group(merged, layer);
            if (IsLinear(inLinearLight) && merged != Group.Empty && !IsSolid(layer) && !new Palette(both, context).MixesAlike)
                return null;
            merged = merged == Group.Empty ? layer : ShadowLowering.Joined(merged, layer, context) ?? both;
        }
        return merged;
    }

    /// <summary>The first picture, as opaque as the second is.</summary>
    private Node? Inside(Node paint, Node stencil, Rect bounds)
    {
        if (paint is Shape { Path: { IsRectangle: true, Bounds: var flooded }, Fill: FlatPaint flat, Stroke: null }
            && flooded.Contains(bounds))
            return ShadowLowering.Of(stencil, flat.Color);
        if (MaskLowering.OutlineOf(ShadowLowering.CasterOf(stencil), context) is { } outline)
            return new Group(paint) { Clip = outline };
        return new Palette(paint, context).OnlyColor is { } color
            && MaskLowering.OutlineOf(ShadowLowering.CasterOf(paint), context) is { } shape
            ? new Group(ShadowLowering.Of(stencil, color)) { Clip = shape }
            : null;
    }

    /// <summary>The first picture, as clear as the second is opaque.</summary>
    private Node? Outside(Node paint, Node stencil)
    {
        if (ShadowLowering.KnockedOut(paint, stencil, context) is { } shadow)
            return shadow;
        if (paint.Bounds.IsEmpty)
            return Group.Empty;
        var caster = ShadowLowering.CasterOf(stencil);
        if (MaskLowering.OutlineOf(caster, context) is null)
            return null;
        var sheet = new Shape(PathData.Rectangle(paint.Bounds)) { Fill = Color.White };
        return MaskLowering.Exactly(new(new Group(sheet, Recoloring.Roughly(caster, _ => Color.Black, context))), paint, context);
    }

    private bool IsSolid(Node node) => new Palette(node, context).IsSolid;

    /// <summary>Without bitmaps, sRGB is the nearest that there is to linear light.</summary>
    private bool IsLinear(bool inLinearLight) => inLinearLight && context.AllowsBitmaps;
}
