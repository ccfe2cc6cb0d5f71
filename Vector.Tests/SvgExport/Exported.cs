using System.Text;
using System.Xml.Linq;
using Vector.Core;
using Vector.Export.Svg;

namespace Vector.Tests.SvgExport;

/// <summary>A document as the SVG exporter wrote it.</summary>
internal sealed class Exported
{
    private readonly Document document;

    public Exported(Document document, ExportOptions? options = null)
    {
        using var file = new MemoryStream();
        (this.document, Warnings) = (document, SvgExporter.Save(document, file, options));
        Text = Encoding.UTF8.GetString(file.ToArray());
    }

    /// <summary>The nodes on a clear stage of 100 by 100 pixels.</summary>
    public Exported(params ValueList<Node> layers)
        : this(new Document(100, 100, layers) { Background = Color.Transparent })
    {
    }

    public string Text { get; }

    public IReadOnlyList<Diagnostic> Warnings { get; }

    public XElement Root => XElement.Parse(Text);

    /// <summary>The markup inside the root, on one line.</summary>
    public string Body => string.Concat(Text.Split('\n')[1..^2]);

    public List<XElement> All(string tag) => [.. Root.Descendants().Where(element => element.Name.LocalName == tag)];

    public Task<Bitmap> InChromium(double seconds = 0) =>
        Look.InChromium(Text, document.Width, document.Height, seconds: seconds);
}
