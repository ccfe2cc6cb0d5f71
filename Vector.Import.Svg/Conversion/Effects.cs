using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// Wraps an element's content in what its properties ask for: filter, clip, mask, opacity, blending and transform.
/// </summary>
internal static class Effects
{
    public static Node? Apply(Scope scope, Artwork content, Transform transform)
    {
        var node = Filters.Apply(scope, content);
        if (node is not null)
            node = ClipPaths.Apply(scope, node, content.Box);
        if (node is not null && !scope.IsInClip)
            node = Masks.Apply(scope, node, content.Box);
        if (node is not null && !scope.IsInClip)
            node = Composite(scope.Style, node);
        if (node is null || transform.IsIdentity)
            return node;
        return node is Group { Transform.IsIdentity: true } group && IsAnonymous(group)
            ? group with { Transform = transform }
            : new Group(node) { Transform = transform };
    }

    /// <summary>A group to put an effect on: the node itself, if it is a group that does nothing yet.</summary>
    public static Group AsPlainGroup(Node node) =>
        node is Group { Transform.IsIdentity: true, HasEffects: false } group && IsAnonymous(group) ? group : new Group(node);

    private static Node Composite(Style style, Node node)
    {
        var (opacity, blend) = (style.Get(Properties.Opacity), style.Get(Properties.MixBlendMode));
        var isIsolated = style.Get(Properties.Isolation) == "isolate" && node.BlendsWithBackdrop();
        return opacity == 1 && blend == BlendMode.Normal && !isIsolated
            ? node
            : AsPlainGroup(node) with { Opacity = opacity, Blend = blend, IsIsolated = isIsolated };
    }

    /// <summary>Whether the group was made for the element in hand, rather than standing for another.</summary>
    private static bool IsAnonymous(Group group) => group is { Name: null, Link: null, Source.Element: null };
}
