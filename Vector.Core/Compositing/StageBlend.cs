namespace Vector.Core;

/// <summary>
/// Content that looks right when it is blended with all that is on the stage, whatever isolated groups lie around it.
/// </summary>
internal sealed record StageBlend(BlendMode Mode, Group Content) : Node, ILowerable
{
    /// <summary>Whether <paramref name="node"/> holds a blend that is not inside a picture drawn apart from the stage.</summary>
    public static bool MayArise(Node node) =>
        node is Group group && (group.Blend != BlendMode.Normal || (IsDrawnInPlace(group) && group.Children.Any(MayArise)));

    /// <summary>Whether a player draws the group's children straight onto what lies beneath.</summary>
    public static bool IsDrawnInPlace(Group group) =>
        group is { Blend: BlendMode.Normal, Tint.IsIdentity: true, Filter: null, Mask: null };

    Node ILowerable.Lower(RenderContext context) => Content with { Blend = Mode };

    internal override Rect BoundsUnder(Transform transform) => Content.BoundsUnder(transform);
}
