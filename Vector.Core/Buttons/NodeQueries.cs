using System.Runtime.CompilerServices;

namespace Vector.Core;

/// <summary>What the button convention asks of a subtree.</summary>
internal static class NodeQueries
{
    /// <summary>The node's name, or that of the one thing which it wraps.</summary>
    public static string? Label(this Node node)
    {
        while (node.Name is null && ChildrenOf(node) is [var only])
            node = only;
        return node.Name;
    }

    /// <summary>Its label in the form in which labels are compared.</summary>
    public static string? Key(this Node node) => node.Label() is { } label ? StateNames.Key(label) : null;

    /// <summary>The node and all within it, from bottom to top. Buttons are not opened.</summary>
    public static IEnumerable<Node> Descendants(this Node root)
    {
        var pending = new Stack<Node>([root]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            var children = ChildrenOf(node);
            for (var index = children.Count - 1; index >= 0; index--)
                pending.Push(children[index]);
        }
    }

    public static IEnumerable<Link> Links(this Node root) => root.Descendants().Select(node => node.Link).OfType<Link>();

    public static Node WithoutLinks(this Node node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return node switch
        {
            Group group => group with { Link = null, Children = [.. group.Children.Select(WithoutLinks)] },
            Effect effect => effect with { Link = null, Content = effect.Content.WithoutLinks() },
            _ => node with { Link = null },
        };
    }

    private static ValueList<Node> ChildrenOf(Node node) => node switch
    {
        Group group => group.Children,
        Effect effect => [effect.Content],
        _ => [],
    };
}
