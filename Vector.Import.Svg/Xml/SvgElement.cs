using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>An attribute as written. Most have the empty namespace.</summary>
internal readonly record struct SvgAttribute(string Name, string Value, string Namespace = "");

/// <summary>An element in SVG's namespace. Nothing changes it once its document has been read.</summary>
internal sealed class SvgElement
{
    private readonly SvgAttribute[] attributes;
    private List<SvgElement>? children;

    /// <summary>Makes an element the last child of <paramref name="parent"/>.</summary>
    public SvgElement(string name, SvgAttribute[] attributes, SvgElement? parent, int line)
    {
        (Name, this.attributes, Parent, Line) = (name, attributes, parent, line);
        if (parent is null)
            return;
        Index = parent.Children.Count;
        (parent.children ??= []).Add(this);
    }

    public string Name { get; }

    public int Line { get; }

    public SvgElement? Parent { get; }

    /// <summary>Its place among its parent's children, from 0.</summary>
    public int Index { get; }

    public IReadOnlyList<SvgElement> Children => children ?? (IReadOnlyList<SvgElement>)Array.Empty<SvgElement>();

    public ReadOnlySpan<SvgAttribute> Attributes => attributes;

    /// <summary>
    /// The character data before the first child. Blank data is kept only within text, style and script elements.
    /// </summary>
    public string? Text { get; set; }

    /// <summary>The parent's character data between this element and the next.</summary>
    public string? Tail { get; set; }

    /// <summary>The declarations that won the cascade. Of two for one property, the later counts.</summary>
    public Declaration[] Declarations { get; set; } = [];

    public string? Id => this["id"];

    /// <summary>What the element refers to, by either spelling of the attribute.</summary>
    public string? Href => this["href"] ?? this["href", XmlNamespaces.XLink];

    public SourceLocation Source => new(Line, ToString());

    /// <summary>The value of an attribute, if the element has it.</summary>
    public string? this[string name, string xmlNamespace = ""]
    {
        get
        {
            foreach (ref readonly var attribute in Attributes)
            {
                if (attribute.Name == name && attribute.Namespace == xmlNamespace)
                    return attribute.Value;
            }
            return null;
        }
    }

    /// <summary>The characters in its attributes, other than addresses, as a measure of the work of converting it.</summary>
    public long CountCharacters()
    {
        var count = 0L;
        foreach (ref readonly var attribute in Attributes)
            count += attribute.Name.Length + (attribute.Name == "href" ? 0 : attribute.Value.Length);
        return count;
    }

    /// <summary>What to call the element in a message.</summary>
    public override string ToString() => Id is { } id ? $"<{Name} id=\"{Excerpt.Of(id)}\">" : $"<{Name}>";
}
