namespace Vector.Core;

/// <summary>
/// Artwork that changes under the mouse. Its <see cref="Node.Name"/> is the instance name, and its
/// <see cref="Node.Link"/> opens on release. Still formats show <paramref name="Up"/>.
/// </summary>
/// <param name="Up">The artwork at rest, which also stands in for any state that is missing.</param>
public sealed record Button(Node Up) : Node, ILowerable
{
    /// <summary>The artwork under the pointer.</summary>
    public Node? Over { get; init; }

    /// <summary>The artwork while pressed.</summary>
    public Node? Down { get; init; }

    /// <summary>The area that responds to the mouse. It is never drawn.</summary>
    public Node? Hit { get; init; }

    Node ILowerable.Lower(RenderContext context) => Up;

    internal override Rect BoundsUnder(Transform transform) =>
        Up.BoundsUnder(transform).Union(Over?.BoundsUnder(transform) ?? Rect.Nothing)
            .Union(Down?.BoundsUnder(transform) ?? Rect.Nothing);
}
