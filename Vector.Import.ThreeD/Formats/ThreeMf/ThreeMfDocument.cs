using System.Globalization;
using System.IO.Packaging;
using System.Numerics;
using System.Xml;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>A use of an object, which may be defined in another document of the package.</summary>
internal sealed record ThreeMfComponent(Uri Document, int Id, Matrix4x4 Transform);

/// <summary>A mesh, as a part for each of its materials, or an assembly of other objects.</summary>
internal sealed class ThreeMfObject
{
    public List<Part> Parts { get; } = [];

    public List<ThreeMfComponent> Components { get; } = [];
}

/// <summary>One XML document of a 3MF package, read as a stream.</summary>
internal sealed class ThreeMfDocument
{
    private const string Schemas = "http://schemas.microsoft.com/3dmanufacturing/";
    private const string Core = Schemas + "core/2015/02";
    private const string Materials = Schemas + "material/2015/02";
    private const string Production = Schemas + "production/2015/06";

    private static readonly Surface Plain = new() { IsTwoSided = false };
    private static readonly Surface Tinted = Plain with { Diffuse = Color.White };

    private readonly XmlReader xml;
    private readonly Uri address;
    private readonly ModelFile file;
    private readonly Dictionary<int, List<Swatch>> groups = [];
    private readonly List<Vector3> vertices = [];
    private readonly OrderedDictionary<Surface, MeshBuilder> meshes = [];
    private List<Swatch> group = [];
    private ThreeMfObject item = new();
    private (int? Group, int? Index) itemSwatch;
    private long triangles;

    private ThreeMfDocument(XmlReader xml, Uri address, ModelFile file) =>
        (this.xml, this.address, this.file) = (xml, address, file);

    public Dictionary<int, ThreeMfObject> Objects { get; } = [];

    /// <summary>What is to be printed.</summary>
    public ThreeMfObject Build { get; } = new();

    public static ThreeMfDocument Read(Stream content, Uri address, ModelFile file)
    {
        using var xml = XmlReader.Create(content, new() { IgnoreWhitespace = true, IgnoreComments = true });
        var document = new ThreeMfDocument(xml, address, file);
        while (xml.Read())
        {
            file.Cancellation.ThrowIfCancellationRequested();
            if (xml.Depth > file.Limits.Nesting)
                throw InputLimits.Exceeded(file.Log.File, "nesting", file.Limits.Nesting);
            if (xml.NodeType == XmlNodeType.Element && xml.NamespaceURI is Core or Materials)
                document.ReadElement();
        }
        document.FinishObject();
        return document;
    }

    private void ReadElement()
    {
        switch (xml.LocalName)
        {
            case "model":
                RequireKnownExtensions();
                break;
            case "basematerials" or "colorgroup":
                groups[Integer("id")] = group = [];
                break;
            case "base":
                group.Add(new(BaseMaterial(ColorOf("displaycolor")), Color.White));
                break;
            case "color":
                group.Add(new(Tinted, ColorOf("color")));
                break;
            case "object":
                FinishObject();
                (Objects[Integer("id")], itemSwatch) = (item = new(), (OptionalInteger("pid"), OptionalInteger("pindex")));
                break;
            case "vertex":
                vertices.Add(new(Number(Required("x")), Number(Required("y")), Number(Required("z"))));
                break;
            case "triangle":
                ReadTriangle();
                break;
            case "component" or "item":
                (xml.LocalName == "item" ? Build : item).Components.Add(ReadComponent());
                break;
        }
    }

    private Surface BaseMaterial(Color color) =>
        Plain with { Name = xml["name"], Diffuse = color with { A = 255 }, Transparency = 100 * (1 - color.Opacity) };

    private void RequireKnownExtensions()
    {
        foreach (var prefix in Words(xml["requiredextensions"]))
        {
            if (xml.LookupNamespace(prefix) is not (Materials or Production) and var extension)
                throw file.Log.Error(
                    "unsupported",
                    $"the model requires the extension {extension ?? prefix}, which Vector lacks; export it as a plain mesh");
        }
    }

    private void ReadTriangle()
    {
        file.RequireTriangles(++triangles);
        var (groupId, first) = (OptionalInteger("pid") ?? itemSwatch.Group, OptionalInteger("p1") ?? itemSwatch.Index ?? 0);
        var swatch = SwatchOf(groupId, first);
        var sum = swatch.Tint.ToVector() + SwatchOf(groupId, OptionalInteger("p2") ?? first).Tint.ToVector()
            + SwatchOf(groupId, OptionalInteger("p3") ?? first).Tint.ToVector();
        if (!meshes.TryGetValue(swatch.Surface, out var mesh))
            meshes[swatch.Surface] = mesh = new(file.Cancellation);
        mesh.AddPolygon(
            [mesh.Vertex(VertexOf("v1")), mesh.Vertex(VertexOf("v2")), mesh.Vertex(VertexOf("v3"))], (sum / 3).ToColor());
    }

    private Swatch SwatchOf(int? groupId, int index)
    {
        if (groupId is { } id && groups.TryGetValue(id, out var swatches) && index >= 0 && index < swatches.Count)
            return swatches[index];
        if (groupId is not null)
            file.Log.Warn(
                "missing-material",
                $"faces that use property group {groupId} have a plain colour; only base materials and colour groups are read");
        return new(Plain, Color.White);
    }

    private ThreeMfComponent ReadComponent()
    {
        var document = xml["path", Production] is { } path ? PackUriHelper.CreatePartUri(new(path, UriKind.Relative)) : address;
        return new(document, Integer("objectid"), Array.ConvertAll(Words(xml["transform"]), Number) switch
        {
            [] => Matrix4x4.Identity,
            { Length: 12 } m => new(m[0], m[1], m[2], 0, m[3], m[4], m[5], 0, m[6], m[7], m[8], 0, m[9], m[10], m[11], 1),
            _ => throw Fault("has a transform that is not 12 numbers"),
        });
    }

    private void FinishObject()
    {
        item.Parts.AddRange(meshes.Select(pair => new Part(pair.Value.Build(), pair.Key)));
        meshes.Clear();
        vertices.Clear();
    }

    private static string[] Words(string? text) => text?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];

    private Vector3 VertexOf(string name) =>
        Integer(name) is var index && index >= 0 && index < vertices.Count
            ? vertices[index]
            : throw Fault($"uses vertex {index} of {vertices.Count}");

    private Color ColorOf(string name) => ColorText.Parse(Required(name)) ?? throw Fault($"has a {name} that is not #RRGGBB");

    private float Number(string text) => Numbers.Parse(text) ?? throw Fault("has a value that is not a number");

    private int? OptionalInteger(string name) => string.IsNullOrEmpty(xml[name]) ? null : Integer(name);

    private int Integer(string name) =>
        int.TryParse(Required(name), CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Fault($"has a {name} that is not a whole number");

    private string Required(string name) => xml[name] ?? throw Fault($"has no {name}");

    private VectorException Fault(string fault) =>
        file.Malformed($"<{xml.LocalName}> on line {((IXmlLineInfo)xml).LineNumber} of {address} {fault}");

    /// <summary>An entry of a property group: a material, or a colour that faces blend between their corners.</summary>
    private readonly record struct Swatch(Surface Surface, Color Tint);
}
