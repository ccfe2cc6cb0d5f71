using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using Vector.Core;
using Vector.Import.ThreeD;

namespace Vector.Tests.ThreeD;

/// <summary>Tiny models in each format. Each is, or holds, a square of side 4 that faces +z.</summary>
internal static class ModelSamples
{
    public const string Obj = "# café\nmtllib a.mtl\nv -2 -2 0\nv 2 -2 0\nv 2 2 0\nv -2.0 2 0\nvt 0 0\nvt 0.4 1\nvn 0 0 1\n"
        + "usemtl Rosé\nf 1/1/1 2/1/1 3/2/1 4/2/1\n";

    public const string Mtl = "newmtl Rosé\nKd 1.0 0 0\nd 1\n";

    public const string Stl = """
        solid café
          facet normal 0 0 1
            outer loop
              vertex -2 -2 0
              vertex 2.0 -2 0
              vertex 2 2 0
            endloop
          endfacet
          facet normal nan nan nan
            outer loop
              vertex -2 -2 0
              vertex 2 2 0
              vertex -2e0 2 0
            endloop
          endfacet
        endsolid café

        """;

    public const string Bpt = "1\n1 2\n-2 -2 0\n0 -2 0\n2.0 -2 0\n-2 2 0\n0 2 0\n2 2 0\n";

    public const string SquareMesh = """
        <mesh><vertices><vertex x="-2" y="-2" z="0"/><vertex x="2" y="-2" z="0"/>
        <vertex x="2" y="2" z="0"/><vertex x="-2" y="2" z="0"/></vertices>
        <triangles><triangle v1="0" v2="1" v3="2" MORE/><triangle v1="0" v2="2" v3="3"/></triangles></mesh>
        """;

    /// <summary>Its header starts as an ASCII file does.</summary>
    public static byte[] BinaryStl =>
    [
        .. Encoding.ASCII.GetBytes("solid square".PadRight(80)), 2, 0, 0, 0,
        .. Bytes(0, 0, 0, -2, -2, 0, 2, -2, 0, 2, 2, 0), 0, 0,
        .. Bytes(0, 0, 0, -2, -2, 0, 2, 2, 0, -2, 2, 0), 0, 0,
    ];

    public static ImportResult Load(string name, byte[] bytes, RenderOptions? options = null) =>
        ModelImporter.Load(new MemoryStream(bytes), name, options ?? Props.Flat);

    public static ImportResult Load(string name, string text, RenderOptions? options = null) =>
        Load(name, Encoding.UTF8.GetBytes(text), options);

    public static Diagnostic Refusal(Func<ImportResult> load) => Assert.Throws<VectorException>(load).Diagnostic;

    /// <summary>A PNG file that is red on its left half and blue on its right.</summary>
    public static byte[] RedAndBlue()
    {
        using var png = new MemoryStream();
        PngExporter.Save(
            new(8, 8, new Shape(PathData.Rectangle(new(0, 0, 4, 8))) { Fill = Props.Red }) { Background = Props.Blue }, png);
        return png.ToArray();
    }

    public static byte[] ThreeMf(string resources, string build, string attributes = "")
    {
        const string Packages =
            "http://schemas.openxmlformats.org/package/2006", Schemas = "http://schemas.microsoft.com/3dmanufacturing";
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            Add("[Content_Types].xml", $"""
                <Types xmlns="{Packages}/content-types">
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>
                """);
            Add("_rels/.rels", $"""
                <Relationships xmlns="{Packages}/relationships">
                <Relationship Id="r" Target="/3D/a.model" Type="{Schemas}/2013/01/3dmodel"/></Relationships>
                """);
            Add("3D/a.model", $"""
                <model xmlns="{Schemas}/core/2015/02" xmlns:m="{Schemas}/material/2015/02" {attributes}>
                <resources>{resources.Replace("MORE", "")}</resources><build>{build}</build></model>
                """);

            void Add(string name, string text)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }
        return file.ToArray();
    }

    /// <summary>
    /// A glTF file with the given members besides its buffer. Accessor 0 is the square as a fan, and <paramref name="accessors"/>
    /// follow,
    /// each a type and its numbers.
    /// </summary>
    public static string Gltf(string members, params (string Type, float[] Numbers)[] accessors)
    {
        var root = Assert.IsType<JsonObject>(JsonNode.Parse($"{{ \"asset\": {{ \"version\": \"2.0\" }}, {members} }}"));
        root.TryAdd("scenes", JsonNode.Parse("""[{ "nodes": [0] }]"""));
        root.TryAdd("nodes", JsonNode.Parse("""[{ "mesh": 0 }]"""));
        root.TryAdd(
            "materials",
            JsonNode.Parse("""[{ "name": "Paint", "pbrMetallicRoughness": { "baseColorFactor": [1, 0, 0, 1] } }]"""));
        root.TryAdd(
            "meshes", JsonNode.Parse("""[{ "primitives": [{ "mode": 6, "material": 0, "attributes": { "POSITION": 0 } }] }]"""));
        List<byte> data = [];
        JsonArray views = [], described = [];
        foreach (var (type, numbers) in accessors.Prepend(("VEC3", [-2, -2, 0, 2, -2, 0, 2, 2, 0, -2, 2, 0])))
        {
            var width = type == "SCALAR" ? 1 : type == "MAT4" ? 16 : type[^1] - '0';
            described.Add(JsonNode.Parse($$"""
                { "bufferView": {{views.Count}}, "componentType": 5126, "type": "{{type}}", "count": {{numbers.Length / width}} }
                """));
            views.Add(
                JsonNode.Parse($$"""{ "buffer": 0, "byteOffset": {{data.Count}}, "byteLength": {{numbers.Length * 4}} }"""));
            data.AddRange(Bytes(numbers));
        }
        (root["bufferViews"], root["accessors"]) = (views, described);
        var address = $"data:application/octet-stream;base64,{Convert.ToBase64String([.. data])}";
        root.TryAdd("buffers", JsonNode.Parse($$"""[{ "byteLength": {{data.Count}}, "uri": "{{address}}" }]"""));
        return root.ToJsonString();
    }

    public static byte[] Bytes(params float[] numbers) => MemoryMarshal.AsBytes(numbers.AsSpan()).ToArray();
}
