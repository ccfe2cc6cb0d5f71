using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>An SVG file, read and styled but not yet converted. It can be converted any number of times.</summary>
internal sealed class SvgDocument
{
    private readonly Dictionary<string, SvgElement> elementsById = [];

    private SvgDocument(List<SvgElement> elements, ResourceFolder folder, IReadOnlyList<AtRule> atRules)
    {
        (Elements, Folder, AtRules) = (elements, folder, atRules);
        foreach (var element in elements)
        {
            if (element.Id is { } id)
                elementsById.TryAdd(id, element);
        }
    }

    public SvgElement Root => Elements[0];

    /// <summary>Every element, in the file's order.</summary>
    public IReadOnlyList<SvgElement> Elements { get; }

    /// <summary>The files that its references may reach.</summary>
    public ResourceFolder Folder { get; }

    /// <summary>The rules that the cascade leaves to others, such as <c>@font-face</c>.</summary>
    public IReadOnlyList<AtRule> AtRules { get; }

    /// <summary>
    /// Reads a file. One that the input refers to reports all its faults at the input's <paramref name="referringLine"/>.
    /// </summary>
    /// <exception cref="VectorException">The file is not SVG, or is past a limit.</exception>
    public static SvgDocument Parse(byte[] file, ResourceFolder folder, ImportSession session, int? referringLine = null)
    {
        var (elements, linkedSheets) = SvgReader.Read(file, session, referringLine);
        var sheet = StyleSheet.Gather(elements, linkedSheets, folder, session);
        new Cascade(sheet, session).ApplyTo(elements);
        return new(elements, folder, sheet.AtRules);
    }

    public SvgElement? Find(string id) => elementsById.GetValueOrDefault(id);

    /// <summary>A copy in which some attributes and properties have other values, which outrank the style sheets.</summary>
    public SvgDocument With(ILookup<SvgElement, SvgAttribute> changes)
    {
        Dictionary<SvgElement, SvgElement> copies = [];
        List<SvgElement> elements = [];
        foreach (var element in Elements)
        {
            var changed = changes[element];
            var parent = element.Parent is null ? null : copies[element.Parent];
            elements.Add(copies[element] = new(element.Name, [.. changed.Reverse(), .. element.Attributes], parent, element.Line)
            {
                Text = element.Text,
                Tail = element.Tail,
                Declarations = [.. element.Declarations, .. changed.SelectMany(DeclarationParser.Parse)],
            });
        }
        return new(elements, Folder, AtRules);
    }
}
