namespace Vector.Core;

/// <summary>
/// A node that gives another a new look. Its lengths and angles are in the content's space, and are transformed with it.
/// </summary>
public abstract record Effect : Node
{
    private protected Effect(Node content) => Content = content;

    /// <summary>Any node: a shape, a group, text or another effect.</summary>
    public Node Content { get; init; }

    internal override Rect BoundsUnder(Transform transform) => Content.BoundsUnder(transform);
}
