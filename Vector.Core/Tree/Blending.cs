namespace Vector.Core;

/// <summary>Questions about the blend modes in a tree.</summary>
internal static class Blending
{
    /// <summary>Whether any part of <paramref name="node"/> mixes with what lies beneath the node itself.</summary>
    public static bool BlendsWithBackdrop(this Node node) => node switch
    {
        Group group =>
            group.Blend != BlendMode.Normal || (!group.IsIsolated && !group.HasEffects && group.Children.Any(BlendsWithBackdrop)),
        Effect effect => effect.Content.BlendsWithBackdrop(),
        _ => false,
    };
}
