using System.Text;
using System.Xml;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads XML into elements. Other namespaces' elements are left out, with all that they hold.</summary>
internal sealed class SvgReader(XmlReader xml, ImportSession session, int? referringLine)
{
    /// <summary>A DOCTYPE can give every element any number of attributes, so they count towards the limit too.</summary>
    private const double AttributesPerElement = 4;

    /// <summary>The XML reader slows down on elements with more attributes than this, so each of those counts for more.</summary>
    private const long ManyAttributes = 64;

    private readonly List<SvgElement> elements = [];
    private readonly List<string> linkedSheets = [];
    private readonly StringBuilder characters = new();
    private SvgElement? open;
    private SvgElement? outermostText;
    private string? rootNamespace;
    private double attributesWorth;

    private int Line => referringLine ?? (xml as IXmlLineInfo)?.LineNumber ?? 0;

    /// <summary>The elements in the file's order, and the addresses in its <c>xml-stylesheet</c> instructions.</summary>
    public static (List<SvgElement> Elements, List<string> LinkedSheets) Read(
        byte[] file, ImportSession session, int? referringLine)
    {
        var source = new SourceText(file, session);
        var estimate = Math.Max(source.CountStartTags(), ElementsWorth(source.CountAttributesInOneTag()));
        session.Require(estimate, session.Limits.Elements, "elements", line: 0);
        using var text = source.Open();
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = Math.Max(1, session.Limits.EntityCharacters),
            IgnoreComments = true,
            CheckCharacters = false,
            LineNumberOffset = SkipPreamble(text, PreambleLength(source, session.Log)),
        };
        try
        {
            var context = new XmlParserContext(null, new ForgivingNamespaces(), null, XmlSpace.None);
            using var xml = XmlReader.Create(text, settings, context);
            return new SvgReader(xml, session, referringLine).ReadAll();
        }
        catch (XmlException fault)
        {
            throw fault.Message.Contains(nameof(settings.MaxCharactersFromEntities), StringComparison.Ordinal)
                ? InputLimits.Exceeded(session.Log.File, "entity-characters", session.Limits.EntityCharacters)
                : session.Log.Error("malformed", $"the file is damaged or cut short: {fault.Message}", fault.LineNumber);
        }
    }

    /// <summary>
    /// The characters up to the end of the XML declaration. The reader does without it, because it would refuse one that
    /// follows blank lines or names version 1.1.
    /// </summary>
    private static int PreambleLength(SourceText source, DiagnosticLog log)
    {
        using var text = source.Open();
        var blanks = 0;
        for (; text.Peek() is ' ' or '\t' or '\r' or '\n' or '\uFEFF'; blanks++)
            text.Read();
        Span<char> head = stackalloc char[SourceText.LongestDeclaration];
        return head[..text.ReadBlock(head)] switch
        {
            [] => throw log.Error("not-svg", "the file is empty"),
            ['<', '?', 'x', 'm', 'l', <= ' ', ..] when head.IndexOf("?>") is > 0 and var end => blanks + end + "?>".Length,
            ['<', ..] => blanks,
            _ => throw log.Error("not-svg", "this is not an SVG file: it does not start with an XML tag"),
        };
    }

    /// <summary>Passes so many characters, and counts the lines in them.</summary>
    private static int SkipPreamble(StreamReader text, int length)
    {
        var lines = 0;
        for (var i = 0; i < length; i++)
            lines += text.Read() == '\n' ? 1 : 0;
        return lines;
    }

    private (List<SvgElement>, List<string>) ReadAll()
    {
        // Whatever follows the root element cannot be drawn, so it is not worth refusing a file for.
        while ((open is not null || elements.Count == 0) && xml.Read())
        {
            session.Cancellation.ThrowIfCancellationRequested();
            switch (xml.NodeType)
            {
                case XmlNodeType.Element:
                    StartElement();
                    break;
                case XmlNodeType.EndElement:
                    EndElement();
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA:
                case XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace when outermostText is not null:
                    characters.Append(xml.Value);
                    break;
                case XmlNodeType.ProcessingInstruction when xml.Name == "xml-stylesheet":
                    LinkSheet(xml.Value);
                    break;
            }
        }
        return (elements, linkedSheets);
    }

    private void StartElement()
    {
        if (open is null && xml.LocalName != "svg")
            throw session.Log.Error(
                "not-svg", $"this is not an SVG file: its outermost element is <{Excerpt.Of(xml.Name)}>", Line);

        // Early editors misspelt SVG's namespace, and web pages leave it out.
        rootNamespace ??= xml.NamespaceURI;
        if (xml.NamespaceURI != rootNamespace && xml.NamespaceURI != XmlNamespaces.Svg)
        {
            SkipElement();
            return;
        }
        RequireRoom();
        FlushCharacters();
        var line = Line;
        elements.Add(open = new(xml.LocalName, ReadAttributes(), open, line));
        if (open.Name is "text" or "flowRoot" or "style" or "script")
            outermostText ??= open;
        if (xml.IsEmptyElement)
            EndElement();
    }

    private void EndElement()
    {
        FlushCharacters();
        if (open == outermostText)
            outermostText = null;
        open = open?.Parent;
    }

    private void SkipElement()
    {
        if (xml.IsEmptyElement)
            return;
        for (var depth = xml.Depth; xml.Read() && xml.Depth > depth;)
            RequireRoom();
    }

    private void RequireRoom()
    {
        session.Require(xml.Depth, session.Limits.Nesting, "nesting", Line);
        attributesWorth += ElementsWorth(xml.AttributeCount);
        var count = Math.Max(elements.Count + 1, attributesWorth);
        session.Require(count, session.Limits.Elements, "elements", Line);
    }

    /// <summary>The elements that the attributes of one tag count as.</summary>
    private static double ElementsWorth(long attributes) =>
        attributes / AttributesPerElement * Math.Max(1, attributes / ManyAttributes);

    private SvgAttribute[] ReadAttributes()
    {
        SvgAttribute[] attributes = xml.HasAttributes ? new SvgAttribute[xml.AttributeCount] : [];
        for (var i = 0; xml.MoveToNextAttribute(); i++)
            attributes[i] = new(xml.LocalName, xml.Value, xml.NamespaceURI);
        xml.MoveToElement();
        return attributes;
    }

    private void FlushCharacters()
    {
        if (characters.Length == 0 || open is null)
            return;
        if (open.Children is [.., var last])
            last.Tail = characters.ToString();
        else
            open.Text = characters.ToString();
        characters.Clear();
    }

    private void LinkSheet(string instruction)
    {
        var isCss = SourceText.PseudoAttribute(instruction, "type=") is null or "text/css";
        if (isCss && SourceText.PseudoAttribute(instruction, "href") is { } address)
            linkedSheets.Add(address);
    }

    /// <summary>SVG cut out of a web page often uses prefixes that it does not declare.</summary>
    private sealed class ForgivingNamespaces() : XmlNamespaceManager(new NameTable())
    {
        public override string? LookupNamespace(string prefix) =>
            base.LookupNamespace(prefix) ?? NameTable?.Add(XmlNamespaces.Customary(prefix));
    }
}
