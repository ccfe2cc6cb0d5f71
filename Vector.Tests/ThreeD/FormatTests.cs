using System.Text;
using Vector.Core;
using Vector.Import.ThreeD;
using static Vector.Tests.ThreeD.ModelSamples;
using static Vector.Tests.ThreeD.Props;

namespace Vector.Tests.ThreeD;

public class FormatTests
{
    private static readonly Rect SquareOnStage = new(30, 30, 70, 70);

    private static readonly Dictionary<string, Func<string, byte[]>> Savers = new()
    {
        ["plain"] = Encoding.UTF8.GetBytes,
        ["byte-order mark"] = text => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
        ["UTF-16"] = text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
        ["UTF-16 unmarked"] = Encoding.BigEndianUnicode.GetBytes,
        ["Latin-1"] = Encoding.Latin1.GetBytes,
        ["CRLF and tabs"] = text => Encoding.UTF8.GetBytes("\r\n" + text.Replace("\n", " \r\n").Replace(" ", " \t")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.Replace('\n', '\r').TrimEnd()),
        ["decimal comma"] = text => Encoding.UTF8.GetBytes(text.Replace(".0", ",0").Replace("0.4", "0,4")),
    };

    public static TheoryData<string> WaysOfSaving => [.. Savers.Keys];

    [Theory]
    [MemberData(nameof(WaysOfSaving))]
    public void Text_models_read_the_same_however_they_are_saved(string way)
    {
        using var folder = new ScratchFolder();
        folder.Write("a.MTL", Savers[way](Mtl));
        foreach (var (name, text) in new[] { ("модель 1.OBJ", Obj), ("a.Stl", Stl), ("a.BPT", Bpt) })
        {
            var result = ModelImporter.Load(folder.Write(name, Savers[way](text)), Flat);
            Assert.Empty(result.Diagnostics);
            Assert.Equal(SquareOnStage, MapOf(result.Document).Bounds);
            Assert.Equal(text == Obj ? Red : Surface.DefaultColor, result.Document.At());
        }
    }

    [Fact]
    public void A_stream_is_known_by_its_content()
    {
        byte[][] models =
        [
            BinaryStl,
            .. new[] { Obj, Stl, Bpt, Gltf(""" "scene": 0 """) }.Select(Encoding.UTF8.GetBytes),
            OneObject(SquareMesh),
        ];

        Assert.All(models, model => Assert.Equal(SquareOnStage, MapOf(Load("stream", model).Document).Bounds));
    }

    [Fact]
    public void A_concave_polygon_leaves_its_notch_empty()
    {
        var picture = Load("a.obj", "v -4 4 0\nv -4 -4 0\nv 4 -4 0\nv 4 4 0\nv 0 -2 0\nf -5 -4 \\\n -3 -2 -1").Document;

        Assert.Equal(
            (Color.White, Surface.DefaultColor, Surface.DefaultColor), (picture.At(0, 0), picture.At(-3, 0), picture.At(3, 0)));
    }

    [Fact]
    public void An_MTL_gives_textures_and_transparency_and_is_a_warning_when_missing()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("a.obj", Obj);
        Assert.Equal(
            ("missing-material", 2),
            ModelImporter.Load(path).Diagnostics.Select(warning => (warning.Code, warning.Line)).Single());
        folder.Write("a.mtl", "newmtl Rosé\nTr 0.5\nmap_Kd -s 1 1 1 -clamp on C:\\Users\\me\\my skin.png");
        folder.Write("my skin.png", RedAndBlue());

        AssertNear(new(255, 127, 127), ModelImporter.Load(path, Flat).Document.At());
    }

    [Fact]
    public void An_MTL_outside_the_resources_is_not_read()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.mtl", Mtl);
        var path = folder.Write("models/a.obj", Obj.Replace("a.mtl", "../a.mtl"));

        Assert.Equal(Surface.DefaultColor, ModelImporter.Load(path, Flat).Document.At());
        Assert.Equal(Red, ModelImporter.Load(path, Flat with { ResourceFolder = folder.Root }).Document.At());
    }

    [Theory]
    [InlineData("a.obj", "", "the file is empty", 0)]
    [InlineData("a.obj", "v 0 0 0\r\nv 1 x 0", "'x' is not a number", 2)]
    [InlineData("a.obj", "v 0 0 0\nf 1 1 2", "'2' is not the number of one of the 1 vertices", 2)]
    [InlineData("a.obj", "<html>", "no faces", 0)]
    [InlineData("a.stl", "solid\nfacet\nouter loop\nvertex 0 0 0", "cut short", 4)]
    [InlineData("a.bpt", "2\n1 1\n0 0 0 1 0 0 0 1 0 1 1 0", "ends before its last patch", 3)]
    [InlineData("a.bpt", "1\n4 4", "4 is not a degree", 2)]
    [InlineData("a.3mf", "PK", "not a sound 3MF package", 0)]
    [InlineData("a.fbx", "Kaydara", "not a glTF, GLB, OBJ", 0)]
    public void A_broken_model_is_refused_with_its_line(string name, string text, string cause, int line)
    {
        var error = Refusal(() => Load(name, text));

        Assert.Contains(cause, error.Message);
        Assert.Equal((name, line), (error.File, error.Line));
    }

    [Fact]
    public void A_binary_STL_that_is_cut_short_is_refused() =>
        Assert.Contains("cut short", Refusal(() => Load("a.stl", BinaryStl[..^9])).Message);

    [Fact]
    public void Components_are_transformed_from_the_inside_out()
    {
        var model = ThreeMf(
            $"""
            <basematerials id="5"><base name="A" displaycolor="#00FF00"/><base name="B" displaycolor="#0000FFFF"/></basematerials>
            <object id="1" pid="5" pindex="1">{SquareMesh}</object>
            <object id="2"><components><component objectid="1" transform="1 0 0 0 1 0 0 0 1 2 0 0"/></components></object>
            """,
            """<item objectid="2" transform="0.5 0 0 0 1 0 0 0 1 0 1 0"/>""");
        var map = MapOf(Load("a.3mf", model).Document);

        Assert.Equal((new Rect(50, 20, 70, 60), (Paint)Blue), (map.Bounds, map.Fills.Single()));
    }

    [Fact]
    public void A_face_takes_the_mean_of_its_corners_in_a_colour_group()
    {
        const string Group = """<m:colorgroup id="3"><m:color color="#FF0000"/><m:color color="#0000FF"/></m:colorgroup>""";

        AssertNear(
            new(170, 0, 85),
            Load("a.3mf", OneObject(SquareMesh.Replace("MORE", """pid="3" p1="0" p2="1" p3="0" """), Group)).Document.At(1, -1));
    }

    [Fact]
    public void Components_that_loop_or_multiply_into_billions_are_refused()
    {
        static string Twice(int id, int inner) =>
            $"""
            <object id="{id}"><components><component objectid="{inner}"/><component objectid="{inner}"/></components>
            </object>
            """;
        var doublings = string.Concat(Enumerable.Range(2, 59).Select(id => Twice(id, id - 1)));

        Assert.Contains(
            "component of itself", Refusal(() => Load("a.3mf", ThreeMf(Twice(1, 1), """<item objectid="1"/>"""))).Message);
        Assert.Equal(
            "limit", Refusal(
                () => Load(
                    "a.3mf", ThreeMf($"""<object id="1">{SquareMesh}</object>{doublings}""", """<item objectid="60"/>"""))).Code);
    }

    [Fact]
    public void A_required_3MF_extension_is_named() => Assert.Contains(
        "urn:beams", Refusal(() => Load("a.3mf", ThreeMf("", "", """xmlns:b="urn:beams" requiredextensions="m b" """))).Message);

    [Fact]
    public void The_byte_limit_holds_after_unzipping() => Assert.Contains("bytes limit", Refusal(
        () => Load("a.3mf", OneObject(SquareMesh, new(' ', 100_000)), Flat with { Limits = new() { Bytes = 10_000 } })).Message);

    [Fact]
    public void Every_format_heeds_the_triangle_limit()
    {
        byte[][] models =
        [
            BinaryStl,
            .. new[] { Obj, Stl, Bpt, Gltf(""" "scene": 0 """) }.Select(Encoding.UTF8.GetBytes),
            OneObject(SquareMesh),
        ];

        Assert.All(
            models, model => Assert.Contains(
                "triangles limit", Refusal(() => Load("stream", model, Flat with { Limits = new() { Triangles = 1 } })).Message));
    }

    private static byte[] OneObject(string mesh, string groups = "") =>
        ThreeMf($"""{groups}<object id="1">{mesh}</object>""", """<item objectid="1"/>""");
}
