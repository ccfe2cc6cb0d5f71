namespace Vector.Core;

/// <summary>
/// Nodes drawn in order, the last on top. Their finished picture is then clipped, masked, tinted, faded, transformed and
/// blended, in that order; so the clip and the mask are in the children's space.
/// </summary>
public sealed record Group(params ValueList<Node> Children) : Node
{
    internal static Group Empty { get; } = new();

    /// <summary>Maps the children's space to the parent's.</summary>
    public Transform Transform { get; init; } = Transform.Identity;

    /// <summary>From 0 to 1, the default. The group fades as one picture: children do not show through one another.</summary>
    public double Opacity { get; init; } = 1;

    /// <summary>A change to the colours of the finished picture; by default none.</summary>
    public ColorTransform ColorTransform { get; init; } = ColorTransform.Identity;

    /// <summary>The area outside which nothing is drawn, if any.</summary>
    public Clip? Clip { get; init; }

    /// <summary>A picture that says how much of each point is drawn, if any.</summary>
    public Mask? Mask { get; init; }

    /// <summary>How the group mixes with what lies beneath it; by default it covers it.</summary>
    public BlendMode Blend { get; init; }

    /// <summary>Whether blended children mix only with the group's own picture. Any effect but a transform implies it.</summary>
    public bool IsIsolated { get; init; }

    /// <summary>Image processing on the children's picture, before it is clipped, if any.</summary>
    internal Filter? Filter { get; init; }

    /// <summary>Whether it was one of an editor's layers, which gather many things, rather than a thing itself.</summary>
    internal bool IsLayer { get; init; }

    /// <summary>The colour transform and the opacity together.</summary>
    internal ColorTransform Tint => ColorTransform.Then(ColorTransform.Fade(Math.Clamp(Opacity, 0, 1)));

    /// <summary>Whether it does anything to its children beyond transforming them.</summary>
    internal bool HasEffects =>
        !Tint.IsIdentity || Filter is not null || Clip is not null || Mask is not null || Blend != BlendMode.Normal;

    internal override Rect BoundsUnder(Transform transform)
    {
        var inner = Transform.Then(transform);
        var bounds = Filter is null ? ChildBoundsUnder(inner) : inner.Apply(Filter.Ink(ChildBoundsUnder(Transform.Identity)));
        if (Clip is not null)
            bounds = bounds.Intersect(Clip.BoundsUnder(inner));
        return Mask is null ? bounds : bounds.Intersect(Mask.Content.BoundsUnder(inner));
    }

    private Rect ChildBoundsUnder(Transform transform)
    {
        var bounds = Rect.Nothing;
        foreach (var child in Children.Span)
            bounds = bounds.Union(child.BoundsUnder(transform));
        return bounds;
    }
}
