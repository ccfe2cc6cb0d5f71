namespace Vector.Import.Svg;

/// <summary>A definition together with those that it builds on through <c>href</c>, as gradients and patterns do.</summary>
internal sealed class Template
{
    private readonly List<Scope> chain = [];

    /// <param name="definition">The first of the chain.</param>
    /// <param name="kinds">The names of the elements that it may build on.</param>
    public Template(Scope definition, params ReadOnlySpan<string> kinds)
    {
        HashSet<SvgElement> seen = [];
        for (var link = definition; link is not null && kinds.Contains(link.Element.Name) && seen.Add(link.Element);)
        {
            chain.Add(link);
            link.Converter.Budget.Spend(new(Elements: 1, Levels: chain.Count), link.Element);
            link = link.Element.Href is { } address ? link.Find(address) : null;
        }
    }

    /// <summary>The value from the first definition that has the attribute.</summary>
    public string? Attribute(string name) => First(element => element[name] is not null)?.Element[name];

    /// <summary>
    /// The same, from definitions of the first one's kind only: a linear gradient takes no coordinates from a radial one.
    /// </summary>
    public string? OwnKindAttribute(string name) =>
        First(element => element.Name == chain[0].Element.Name && element[name] is not null)?.Element[name];

    /// <summary>The first definition that passes <paramref name="test"/>, if any.</summary>
    public Scope? First(Func<SvgElement, bool> test) => chain.Find(link => test(link.Element));
}
