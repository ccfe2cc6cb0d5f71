namespace Vector.Core;

/// <summary>
/// Builds up shadows from the steps that SVG writes them in, keeping each as one <see cref="SilhouetteEffect"/> where it can.
/// </summary>
internal static class ShadowLowering
{
    /// <summary>Figma multiplies alpha by 127 to make it all or nothing.</summary>
    private const double HardeningStrength = 100;

    /// <summary>What casts <paramref name="node"/> and how, if it is nothing but a silhouette.</summary>
    public static (Node Caster, SilhouetteEffect Effect)? Read(Node node) =>
        SimpleFilters.Read(node) is (var caster, SilhouetteEffect { KeepsInput: false } effect) ? (caster, effect) : null;

    /// <summary>The simplest artwork with the same alpha as <paramref name="node"/>.</summary>
    public static Node CasterOf(Node node) => Read(node) is (var caster, { IsPlain: true }) ? caster : node;

    /// <summary>The alpha of <paramref name="node"/> in one colour.</summary>
    public static Node Of(Node node, Color color) => node switch
    {
        _ when node == Group.Empty => node,
        _ when Read(node) is (var caster, var effect) =>
            caster.Through(effect with { Color = color.Faded(effect.Color.A / 255.0) }),
        _ when SimpleFilters.Read(node) is (var sharp, BlurEffect blur) => Of(sharp, color).Blurred(blur.Deviation),
        Group { HasEffects: false, IsIsolated: false, Children: [var unmoved], Transform: (1, 0, 0, 1, var x, var y) } =>
            Of(unmoved, color).Moved(new(x, y)),
        _ => node.Through(new SilhouetteEffect(color)),
    };

    /// <summary>
    /// The alpha of <paramref name="node"/> times <paramref name="gain"/>, in <paramref name="color"/> made opaque.
    /// </summary>
    public static Node Of(Node node, Color color, double gain, RenderContext context)
    {
        var colored = Of(node, color with { A = Color.Channel(255 * gain) });
        if (gain <= 1 || new Palette(CasterOf(node), context).IsSolid)
            return colored;
        return Read(colored) is (var caster, { Part: ShadowPart.Whole, Color.IsOpaque: true } effect)
            ? caster.Through(effect with { Strength = effect.Strength * gain })
            : colored.Through(new SilhouetteEffect(color with { A = 255 }) { Strength = gain });
    }

    public static Node Moved(this Node node, Point offset) => node switch
    {
        _ when offset == default || node == Group.Empty => node,
        _ when Read(node) is (var caster, { Part: ShadowPart.Whole } effect) =>
            caster.Through(effect with { Offset = effect.Offset + offset }),
        _ => new Group(node) { Transform = Transform.Translate(offset) },
    };

    public static Node Blurred(this Node node, Point deviation)
    {
        if (deviation == default || node == Group.Empty)
            return node;
        if (Read(node) is not var (caster, effect))
            return node.Through(new BlurEffect(deviation));
        if (effect is { Part: ShadowPart.Whole, Strength: 1, Deviation: (0, 0) })
            return caster.Through(effect with { Deviation = deviation });

        // It takes a second effect, and the offset goes with that, so that the two can still make an inner shadow.
        var offset = effect.Part == ShadowPart.Whole ? effect.Offset : default;
        return caster.Through(effect with { Offset = effect.Offset - offset })
            .Through(new SilhouetteEffect(effect.Color with { A = 255 }) { Offset = offset, Deviation = deviation });
    }

    /// <summary>
    /// Whether subtracting <paramref name="soft"/> from <paramref name="hard"/> is the same as knocking it out.
    /// </summary>
    public static bool AreBlackWithHardEdges(Node soft, Node hard, RenderContext context) =>
        new Palette(new Group(soft, hard), context).OnlyColor == Color.Black
        && (Read(hard) is (_, { Strength: >= HardeningStrength, Color.IsOpaque: true })
            || new Palette(CasterOf(hard), context).IsSolid);

    /// <summary>One picture less another, where one of them is a shadow that the other casts.</summary>
    public static Node? KnockedOut(Node paint, Node stencil, RenderContext context)
    {
        if (CastBy(stencil, paint) is var (outerCaster, outer))
            return outerCaster.Through(outer with { Part = ShadowPart.Outside });
        return CastBy(paint, stencil) is (var caster, { Strength: 1, Color.IsOpaque: true } inner)
            && new Palette(paint, context).OnlyColor is { } color
            ? caster.Through(inner with { Part = ShadowPart.Inside, Color = color })
            : null;
    }

    /// <summary>Two layers as one, where one is a shadow that the other casts; else null.</summary>
    public static Node? Joined(Node below, Node above, RenderContext context)
    {
        if (Read(below) is (var caster, { Part: not ShadowPart.Inside } under) && caster == above
            && (under.Part == ShadowPart.Whole || new Palette(caster, context).IsSolid))
        {
            return above.Through(under with { Part = ShadowPart.Outside, KeepsInput = true });
        }
        if (Read(above) is not (var solid, { Part: ShadowPart.Inside } inner) || !new Palette(solid, context).IsSolid)
            return null;
        return WithInnerShadow(below, solid, inner with { KeepsInput = true });
    }

    /// <summary>Inner shadows leave alpha alone, so they can follow one another, and come before a drop shadow.</summary>
    private static Group? WithInnerShadow(Node node, Node caster, SilhouetteEffect inner) => SimpleFilters.Read(node) switch
    {
        _ when node == caster => node.Through(inner),
        (var content, SilhouetteEffect { KeepsInput: true } earlier) when WithInnerShadow(content, caster, inner) is { } shaded =>
            earlier.Part == ShadowPart.Inside ? node.Through(inner) : shaded.Through(earlier),
        _ => null,
    };

    /// <summary>
    /// How <paramref name="shadow"/> comes from something with the alpha of <paramref name="artwork"/>, if it does.
    /// </summary>
    private static (Node Caster, SilhouetteEffect Effect)? CastBy(Node artwork, Node shadow) =>
        Read(shadow) is (var caster, { Part: ShadowPart.Whole } effect) && caster == CasterOf(artwork) ? (caster, effect) : null;
}
