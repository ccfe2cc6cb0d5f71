namespace Vector.Export.Flash;

/// <summary>
/// A node as what it is and how it is placed: the same content can be placed again with another matrix or tint.
/// </summary>
internal readonly record struct Posed(Node Content, Transform Transform, ColorTransform Tint)
{
    public static Posed Of(Node node)
    {
        if (node is not Group { Blend: BlendMode.Normal } group)
            return new(Unnamed(node), Transform.Identity, ColorTransform.Identity);
        var content = group with
        {
            Name = null,
            Transform = Transform.Identity,
            Opacity = 1,
            ColorTransform = ColorTransform.Identity,
            IsIsolated = (group.IsIsolated || group.HasEffects) && group.Children.Any(child => child.BlendsWithBackdrop()),
        };
        return new(content, group.Transform, group.Tint);
    }

    /// <summary>Only a button's name reaches the movie.</summary>
    private static Node Unnamed(Node node) => node.Name is null || node is Button ? node : node with { Name = null };
}
