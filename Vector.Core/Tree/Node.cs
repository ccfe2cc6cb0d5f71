namespace Vector.Core;

/// <summary>A web address that opens when the node is clicked.</summary>
/// <param name="Address">An http, https, mailto, tel or relative address.</param>
/// <param name="Target">The browser window. Ruffle's default settings allow only <c>_blank</c>.</param>
public sealed record Link(string Address, string Target = "_blank");

/// <summary>
/// A part of a drawing. Nodes are immutable and fully resolved, and equal when they hold the same things,
/// so exporters define a node once however often it appears.
/// </summary>
public abstract record Node
{
    private protected Node()
    {
    }

    /// <summary>The name that the artist gave it, if any.</summary>
    public string? Name { get; init; }

    /// <summary>Where a click on it leads, if anywhere.</summary>
    public Link? Link { get; init; }

    /// <summary>Where in its file it came from, for diagnostics. No part of its value.</summary>
    internal SourceLocation Source { get; init; }

    /// <summary>A rectangle around all of its ink.</summary>
    internal Rect Bounds => BoundsUnder(Transform.Identity);

    /// <inheritdoc/>
    public virtual bool Equals(Node? other) =>
        other is not null && EqualityContract == other.EqualityContract && Name == other.Name && Link == other.Link;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name, Link);

    /// <summary>A rectangle around all of its ink, once transformed. It may be larger than it need be.</summary>
    internal abstract Rect BoundsUnder(Transform transform);
}
