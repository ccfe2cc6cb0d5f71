using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// What the importer must do so that <see cref="ButtonFinder"/> sees state layers: name nodes, and show what is hidden.
/// </summary>
internal static class ButtonLayers
{
    /// <summary>The attribute by which a state layer is known once it has been found.</summary>
    private const string StateMark = "state";

    /// <summary>The document with its state layers shown; null if it has none.</summary>
    public static SvgDocument? Revealed(SvgDocument svg, Converter converter)
    {
        var changes = LayersIn(svg)
            .SelectMany(layer => Reveal(layer.Element, layer.State, converter).Select(change => (layer.Element, Change: change)))
            .ToLookup(each => each.Element, each => each.Change);
        return changes.Count == 0 ? null : svg.With(changes);
    }

    /// <summary>The element's node with its name, link and source. A state layer gives a node even when it is empty.</summary>
    public static Node? Identify(Scope scope, Node? node)
    {
        var element = scope.Element;
        if ((node ?? (element[StateMark, XmlNamespaces.Private] is null ? null : Group.Empty)) is not { } found)
            return null;
        var (name, link) = element.Parent is null ? default : (EditorNames.Of(element, scope.Document), Links.Of(scope));
        if (found is Group group && element["groupmode", XmlNamespaces.Inkscape] == "layer")
            found = group with { IsLayer = true };
        return found with { Source = element.Source, Name = name ?? found.Name, Link = found.Link ?? link };
    }

    /// <summary>Scripts tell copies of a button apart by name, so the original's gives way to that of the <c>use</c>.</summary>
    public static Artwork AsCopy(Artwork original, Scope use) =>
        EditorNames.Of(use.Element, use.Document) is not null && NamelessButton(original.Node) is { } button
            ? original with { Node = button }
            : original;

    /// <summary>A clear fill, if the inside of a shape that has none should answer the mouse.</summary>
    public static FlatPaint? HotSpotFill(Scope scope)
    {
        if (scope.Style.Get(Properties.PointerEvents) is not ("all" or "fill" or "visible" or "visibleFill" or "bounding-box"))
            return null;
        var element = scope.Element;
        while (element is { Name: not "a" } && element[StateMark, XmlNamespaces.Private] is null)
            element = element.Parent;
        return element is null ? null : new(Color.Transparent);
    }

    /// <summary>Null if the node is neither a group of state layers nor a wrapper around one.</summary>
    private static Node? NamelessButton(Node? node) => node switch
    {
        Group { Children: [var only] } wrapper when NamelessButton(only) is { } inner =>
            wrapper with { Name = null, Children = [inner] },
        Group { Children.Count: > 1 } group when StateNames.Among(group.Children.Select(child => child.Label())) is not null =>
            group with { Name = null },
        Effect effect when NamelessButton(effect.Content) is { } inner => effect with { Name = null, Content = inner },
        _ => null,
    };

    /// <summary>Masks, patterns and the like are not searched, since no button can be in them.</summary>
    private static IEnumerable<(SvgElement Element, ButtonState State)> LayersIn(SvgDocument svg)
    {
        for (var pending = new Stack<SvgElement>([svg.Root]); pending.TryPop(out var parent);)
        {
            foreach (var child in parent.Children.Where(IsContainer))
                pending.Push(child);
            foreach (var layer in parent.Name is "switch" or "defs" ? [] : LayersAmongChildren(parent, svg))
                yield return layer;
        }
    }

    private static bool IsContainer(SvgElement element) => element.Name is "g" or "a" or "svg" or "switch" or "defs" or "symbol";

    /// <summary>The state layers, each with the wrappers around it.</summary>
    private static IEnumerable<(SvgElement, ButtonState)> LayersAmongChildren(SvgElement parent, SvgDocument svg)
    {
        var children = parent.Children.Where(Conditions.IsGraphic).ToList();
        var named = children.ConvertAll(child =>
            children.Count == 1 ? (Named: child, Name: EditorNames.Of(child, svg)) : Unwrap(child, svg));
        foreach (var ((layer, _), state) in named.Zip(StateNames.Among(named.Select(each => each.Name)) ?? []))
        {
            for (var element = layer; state is { } known && element != parent; element = element.Parent ?? parent)
                yield return (element, known);
        }
    }

    /// <summary>The element that gives this one its name: itself, or the only thing in it.</summary>
    private static (SvgElement Named, string? Name) Unwrap(SvgElement element, SvgDocument svg)
    {
        var name = EditorNames.Of(element, svg);
        return name is null && element.Name is "g" or "a"
            && element.Children.Where(Conditions.IsGraphic).Take(2).ToList() is [var only]
            ? Unwrap(only, svg)
            : (element, name);
    }

    /// <summary>Figma does not export hidden layers, so its users hide a state by making it clear.</summary>
    private static IEnumerable<SvgAttribute> Reveal(SvgElement layer, ButtonState state, Converter converter)
    {
        var style = converter.StyleWhereItStands(layer);
        yield return new(StateMark, state.ToString(), XmlNamespaces.Private);
        yield return new("display", "inline");
        if (style.Declares(Properties.Visibility))
            yield return new("visibility", "inherit");
        if (style.Get(Properties.Opacity) == 0)
            yield return new("opacity", "1");
        if (state == ButtonState.Hit)
            yield return new("pointer-events", "all");
    }
}
