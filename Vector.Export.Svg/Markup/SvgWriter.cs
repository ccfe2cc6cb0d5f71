using System.Runtime.CompilerServices;
using System.Xml;

namespace Vector.Export.Svg;

/// <summary>
/// Writes elements as XML. What appears more than once is defined once, and wrappers are folded into what they wrap.
/// </summary>
internal sealed class SvgWriter(TextWriter output, CancellationToken cancellation)
{
    /// <summary>About the characters that a <c>use</c> takes, with its share of the id.</summary>
    private const int CostOfReference = 40;

    private readonly HashSet<SvgElement> seen = [];
    private readonly OrderedDictionary<SvgElement, string> sharedIds = [];
    private readonly Dictionary<string, int> nameCounts = [];
    private bool hasNames;
    private bool hasAddresses;

    public void Write(SvgElement root, List<SvgElement> definitions)
    {
        foreach (var element in definitions.Append(root))
            Survey(element);
        output.Write("<svg xmlns=\"http://www.w3.org/2000/svg\"");
        WriteAttribute("xmlns:xlink", hasAddresses || sharedIds.Count > 0 ? "http://www.w3.org/1999/xlink" : null);
        WriteAttribute("xmlns:inkscape", hasNames ? "http://www.inkscape.org/namespaces/inkscape" : null);
        WriteAttributes([root], id: null);
        output.Write(">\n");
        if (definitions.Count + sharedIds.Count > 0)
            WriteDefinitions(definitions);
        WriteChildren(root);
        output.Write("</svg>\n");
    }

    /// <summary>Whether its markup is longer than <paramref name="budget"/>, found without measuring all of it.</summary>
    private static bool Exceeds(SvgElement element, ref int budget)
    {
        budget -= element.Attributes.Sum(attribute => attribute.Name.Length + attribute.Value.Length);
        foreach (var child in element.Children.Span)
        {
            if (budget < 0 || Exceeds(child, ref budget))
                return true;
        }
        return budget < 0;
    }

    /// <summary>A path's paint is cheap to repeat once the path is shared, and a clip may refer to nothing but a path.</summary>
    private static bool IsWorthSharing(SvgElement element)
    {
        var budget = CostOfReference;
        var isDrawn = element is { Tag: "g" or "path" or "image", Stage: not SvgStage.Fixed };
        return isDrawn && element.Children is not [{ Stage: SvgStage.Geometry }] && Exceeds(element, ref budget);
    }

    /// <summary>Counts the uses of each element. What lies inside a shared one is written once, so it is counted once.</summary>
    private void Survey(SvgElement element)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        hasNames |= element.Name is not null;
        hasAddresses |= element.Has("xlink:href");
        if (IsWorthSharing(element) && !seen.Add(element))
        {
            sharedIds.TryAdd(element, $"_s{sharedIds.Count:x}");
            return;
        }
        foreach (var child in element.Children.Span)
            Survey(child);
    }

    private void WriteDefinitions(List<SvgElement> definitions)
    {
        output.Write("<defs>\n");
        foreach (var (element, id) in sharedIds)
            WriteElement(element, id);
        foreach (var definition in definitions)
            WriteElement(definition, id: null);
        output.Write("</defs>\n");
    }

    private void WriteChildren(SvgElement parent)
    {
        foreach (var child in parent.Children.Span)
        {
            if (sharedIds.TryGetValue(child, out var id))
                WriteUse([], id, id: null);
            else
                WriteElement(child, id: null);
        }
    }

    private void WriteElement(SvgElement element, string? id)
    {
        cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        List<SvgElement> folded = [element];
        while (element is { Stage: not SvgStage.Fixed, Children: [var only] })
        {
            if (sharedIds.TryGetValue(only, out var target))
            {
                WriteUse(folded, target, id);
                return;
            }
            if (only.Stage >= element.Stage && folded.Exists(wrapper => wrapper.Attributes.Count > 0 || wrapper.Name is not null))
                break;
            folded.Add(element = only);
        }
        output.Write($"<{element.Tag}");
        WriteAttributes(folded, id);
        output.Write(element.Children.Count == 0 ? "/>\n" : ">\n");
        WriteChildren(element);
        output.Write(element.Children.Count == 0 ? "" : $"</{element.Tag}>\n");
    }

    private void WriteUse(List<SvgElement> wrappers, string target, string? id)
    {
        output.Write($"<use xlink:href=\"#{target}\"");
        WriteAttributes(wrappers, id);
        output.Write("/>\n");
    }

    private void WriteAttributes(List<SvgElement> folded, string? id)
    {
        var name = folded.Find(element => element.Name is not null)?.Name;
        id ??= name is null ? null : IdFor(name);
        WriteAttribute("id", id);
        WriteAttribute("inkscape:label", name != id || folded.Exists(element => element.Has("inkscape:groupmode")) ? name : null);
        foreach (var (attribute, value) in folded.SelectMany(element => element.Attributes))
            WriteAttribute(attribute, value);
    }

    /// <summary>
    /// An id like <paramref name="name"/> that no other element has. Only generated ids start with an underscore.
    /// </summary>
    private string IdFor(string name)
    {
        var plain = string.Concat(name.Select(character => XmlConvert.IsNCNameChar(character) ? character : '-'));
        if (plain is not [not '_' and var first, ..] || !XmlConvert.IsStartNCNameChar(first))
            plain = $"n{plain}";
        var id = plain;
        while (!nameCounts.TryAdd(id, 1))
            id = $"{plain}-{++nameCounts[plain]}";
        return id;
    }

    private void WriteAttribute(string name, string? value)
    {
        if (value is not null)
            output.Write($" {name}=\"{Escaped(value)}\"");
    }

    /// <summary>The text as an attribute's value. Characters that XML cannot hold at all become spaces.</summary>
    private static string Escaped(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.AsSpan().ContainsAny("&<\""))
            return text;
        return string.Concat(text.EnumerateRunes().Select(rune => rune.Value switch
        {
            '&' => "&amp;",
            '<' => "&lt;",
            '"' => "&quot;",
            < ' ' or 0xFFFE or 0xFFFF => " ",
            _ => rune.ToString(),
        }));
    }
}
