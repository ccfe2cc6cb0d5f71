namespace Vector.Core;

/// <summary>One picture of a document.</summary>
/// <param name="Layers">Its nodes from bottom to top, usually named groups.</param>
public sealed record Frame(params ValueList<Node> Layers)
{
    /// <summary>The name by which a script can go to the frame, if any.</summary>
    public string? Label { get; init; }
}
