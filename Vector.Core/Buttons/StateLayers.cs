using System.Runtime.CompilerServices;

namespace Vector.Core;

/// <summary>One object on a state layer.</summary>
/// <param name="State">Its layer's state.</param>
/// <param name="Layer">The place of that layer among its siblings.</param>
/// <param name="Node">The object.</param>
/// <param name="Wrap">Puts objects back in the transforms and effects of all that lay around this one.</param>
internal sealed record LayerPiece(ButtonState State, int Layer, Node Node, Func<ValueList<Node>, Node> Wrap)
{
    public string? Name { get; } = Node.Label();

    public Rect Box { get; } = Wrap([Node]).Bounds;

    public Link? Link { get; } = Wrap([Node]).Links().FirstOrDefault();

    /// <summary>The pieces as their layers would show them if nothing else were there.</summary>
    public static IEnumerable<Node> Artwork(IEnumerable<LayerPiece> pieces) =>
        pieces.Adjacent(piece => piece.Wrap).Select(run => run[0].Wrap([.. run.Select(piece => piece.Node)]));
}

/// <summary>Siblings of which some are state layers.</summary>
/// <param name="Nodes">The siblings, from bottom to top.</param>
/// <param name="States">The state of each; null for other art.</param>
internal sealed record StateLayers(ValueList<Node> Nodes, ButtonState?[] States)
{
    /// <summary>The objects on all the state layers, from bottom to top.</summary>
    public List<LayerPiece> Pieces()
    {
        var layers = Nodes
            .Select((node, index) => States[index] is { } state ? new LayerPiece(state, index, Unnamed(node), Join) : null)
            .OfType<LayerPiece>().ToList();
        var objects = layers.SelectMany(layer => (layer.Node as Group)?.Children ?? []);
        var names = objects.Select(node => node.Key()).OfType<string>().ToHashSet();
        return [.. layers.SelectMany(layer => Open(layer, names))];
    }

    public static Node Join(ValueList<Node> nodes) => nodes is [var only] ? only : new Group(nodes);

    /// <summary>The layer without the name of its state, which may lie within wrappers.</summary>
    public static Node Unnamed(Node layer) => layer is Group { Name: null, Children: [var only] } wrapper
        ? wrapper with { Children = [Unnamed(only)] }
        : layer with { Name = null };

    private static IEnumerable<LayerPiece> Open(LayerPiece whole, HashSet<string> knownNames)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (whole.Node is not Group group)
            return [whole];
        Func<ValueList<Node>, Node> wrap = nodes => whole.Wrap([group with { Children = nodes }]);
        var isAlone = group.Children.Count == 1;
        var pieces = group.Children.Select(child => new LayerPiece(whole.State, whole.Layer, child, wrap));
        return [.. pieces.SelectMany(piece => IsContainer(piece.Node, isAlone, knownNames) ? Open(piece, knownNames) : [piece])];
    }

    /// <summary>Whether a group only gathers objects, as editors' nameless groups do, rather than being one.</summary>
    private static bool IsContainer(Node node, bool isAlone, HashSet<string> knownNames)
    {
        if (node is not Group { Link: null } group || node.Label() is not null)
            return false;
        var named = group.Children.Where(child => child.Label() is not null).ToList();
        return named.Exists(child => child.Key() is { } key && knownNames.Contains(key))
            || (isAlone && BoxIndex.AreApart([.. named.Select(child => child.Bounds)]));
    }
}
