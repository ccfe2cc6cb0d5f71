namespace Vector.Core;

/// <summary>
/// Filters of one blur, colour matrix or silhouette, in sRGB and with no region: what <see cref="FilterLowering"/> leaves.
/// </summary>
internal static class SimpleFilters
{
    public static bool IsSimple(FilterEffect effect) =>
        effect is BlurEffect or SilhouetteEffect or ColorMatrixEffect { PaintsEmptiness: false };

    public static Group Through(this Node content, FilterEffect effect) => new(content) { Filter = new(effect) };

    /// <summary>The content and the effect, if <paramref name="node"/> is what <see cref="Through"/> makes.</summary>
    public static (Node Content, FilterEffect Effect)? Read(Node node) =>
        node is Group { Filter.OnlyEffect: { } effect, Children: [var content] } && node == content.Through(effect)
            ? (content, effect)
            : null;

    /// <summary>
    /// For a format that lacks even this effect: artwork that needs less of it, or none; null if there is none.
    /// </summary>
    public static Node? Without(FilterEffect effect, Node content, RenderContext context) => effect switch
    {
        ColorMatrixEffect matrix => Recolored(content, color => matrix.Apply(color, inLinearLight: false), context),
        SilhouetteEffect { KeepsInput: true, Part: ShadowPart.Inside } inner =>
            new Group(content, content.Through(inner with { KeepsInput = false })),
        SilhouetteEffect { KeepsInput: true } outer =>
            new Group(content.Through(outer with { KeepsInput = false, Part = ShadowPart.Whole }), content),
        SilhouetteEffect { Part: ShadowPart.Whole } shadow when shadow.Deviation == default || !context.AllowsBitmaps =>
            HardShadow(shadow, content, context),
        SilhouetteEffect when !context.AllowsBitmaps => Approximated(Group.Empty, "no shadow", context),
        _ => null,
    };

    private static Group? HardShadow(SilhouetteEffect shadow, Node content, RenderContext context)
    {
        var shape = Recolored(content, color => shadow.Color with { A = Color.Channel(color.A * shadow.Strength) }, context);
        if (shape is null)
            return null;
        var placed = new Group(shape) { Transform = Transform.Translate(shadow.Offset), Opacity = shadow.Color.A / 255.0 };
        return shadow.Deviation == default ? placed : Approximated(placed, "a sharp shadow", context);
    }

    private static Node? Recolored(Node content, Func<Color, Color> change, RenderContext context)
    {
        var exact = Recoloring.ExactlyOrInPieces(content, change, context);
        return exact is not null || context.AllowsBitmaps
            ? exact
            : Approximated(new(Recoloring.Roughly(content, change, context)), "each colour changed on its own", context);
    }

    private static Group Approximated(Group substitute, string description, RenderContext context)
    {
        context.WarnOfApproximation("the format has no such filter", description);
        return substitute;
    }
}
