using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Turns elements into nodes, for one frame. It hands each kind of element to the class that knows it.</summary>
internal sealed class Converter
{
    private readonly Dictionary<SvgElement, Style> standingStyles = [];

    public Converter(ImportSession session)
    {
        Session = session;
        Budget = new(session);
        Reuse = new(Budget);
    }

    public ImportSession Session { get; }

    public Budget Budget { get; }

    public ReuseCache Reuse { get; }

    /// <summary>The element with its transform and effects, in its parent's user space.</summary>
    public Artwork Convert(Scope scope) => Conditions.IsDisplayed(scope) ? Convert(scope, ContentOf) : Artwork.None;

    /// <summary>
    /// What <paramref name="contentOf"/> makes of the element in its own user space, with its transform and effects.
    /// </summary>
    public Artwork Convert(Scope scope, Func<Scope, Artwork> contentOf)
    {
        using var level = Budget.Descend(scope.Element);
        var transform = Transforms.Of(scope, scope.Viewport);
        var inside = scope.Within(transform);
        var content = contentOf(inside);
        if (Transforms.AreRelativeToObject(scope.Style))
            transform = Transforms.Of(scope, content.Box);
        if (!transform.IsInvertible)
            return Artwork.None;
        var node = Effects.Apply(inside, InkEffects.Apply(inside, content), transform);
        return new(ButtonLayers.Identify(scope, Tints.Apply(scope.Element, node)), transform.Apply(content.Box));
    }

    /// <summary>The element's children as one group.</summary>
    public Artwork ConvertChildren(Scope scope)
    {
        List<Node> nodes = [];
        var box = Rect.Nothing;
        foreach (var child in scope.Element.Children)
        {
            var artwork = Convert(scope.Enter(child));
            box = box.Union(artwork.Box);
            if (artwork.Node is { } node)
                nodes.Add(node);
        }
        return new(nodes.Count == 0 ? null : new Group([.. nodes]), box);
    }

    /// <summary>The style that an element has by its own ancestors, which is what definitions such as gradients go by.</summary>
    public Style StyleWhereItStands(SvgElement element)
    {
        if (standingStyles.TryGetValue(element, out var style))
            return style;
        var inherited = element.Parent is { } parent ? StyleWhereItStands(parent) : Style.Initial();
        return standingStyles[element] = inherited.Of(element);
    }

    private static Artwork ContentOf(Scope scope) => scope.Element.Name switch
    {
        "path" or "rect" or "circle" or "ellipse" or "line" or "polyline" or "polygon" => Shapes.Convert(scope),
        "use" => Uses.Convert(scope),
        "text" or "flowRoot" => Texts.Convert(scope),
        _ when scope.IsInClip => Artwork.None,
        "g" or "a" => scope.Converter.ConvertChildren(scope),
        "svg" => Viewports.Convert(scope),
        "switch" => Conditions.ConvertSwitch(scope),
        "image" => Images.Convert(scope),
        _ => UndrawnElements.Pass(scope),
    };
}
