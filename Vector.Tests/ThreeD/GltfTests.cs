using Vector.Core;
using Vector.Import.ThreeD;
using static Vector.Tests.ThreeD.ModelSamples;
using static Vector.Tests.ThreeD.Props;

namespace Vector.Tests.ThreeD;

public class GltfTests
{
    private const string Textured = """
        "meshes": [{ "primitives": [{ "mode": 6, "material": 0, "attributes": { "POSITION": 0, "TEXCOORD_0": 1 } }] }],
        "materials": [{ "pbrMetallicRoughness": { "baseColorTexture": { "index": 0 } } }],
        "textures": [{ "source": 0 }], "images": [{ "uri": "my skin.png" }]
        """;

    private static readonly (string, float[]) Times = ("SCALAR", [0, 2]);

    [Theory]
    [InlineData("STEP", new float[] { 0, 0, 0, 2, 0, 0 }, 30)]
    [InlineData("LINEAR", new float[] { 0, 0, 0, 2, 0, 0 }, 35)]
    [InlineData("CUBICSPLINE", new float[] { 9, 9, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 9, 9, 9 }, 33.125)]
    [InlineData("CUBICSPLINE", new float[] { 9, 9, 9, 0, 0, 0, 1, 0, 0, 1, 0, 0, 2, 0, 0, 9, 9, 9 }, 35)]
    public void A_node_moves_in_each_interpolation(string interpolation, float[] keys, double left) =>
        Assert.Equal(
            left, BoundsAt(0.5, Gltf(Clip(0, "translation", interpolation), Times, ("VEC3", keys))).Left, tolerance: 0.05);

    [Fact]
    public void A_node_turns_at_an_even_rate() =>
        Assert.Equal(
            20,
            BoundsAt(4 / 3.0, Gltf(Clip(0, "rotation"), Times, ("VEC4", [0, 0, 0, 1, 0, 0.7071068f, 0, 0.7071068f]))).Width,
            tolerance: 0.1);

    [Fact]
    public void A_morph_is_weighted_over_time()
    {
        const string Morphing = """
            "meshes": [{ "primitives": [{ "mode": 6, "attributes": { "POSITION": 0 }, "targets": [{ "POSITION": 3 }] }] }]
            """;
        var model = Gltf(
            $"{Clip(0, "weights")}, {Morphing}", Times, ("SCALAR", [0, 1]), ("VEC3", [0, 0, 0, 2, 0, 0, 2, 0, 0, 0, 0, 0]));

        Assert.Equal(new Rect(30, 30, 80, 70), BoundsAt(1, model));
    }

    [Fact]
    public void A_skin_follows_its_joints_and_not_its_node()
    {
        const string Skinned = """
            "scenes": [{ "nodes": [0, 1, 2] }], "nodes": [{ "mesh": 0, "skin": 0, "translation": [0, 9, 0] }, {}, {}],
            "skins": [{ "joints": [1, 2] }],
            "meshes": [{ "primitives": [{ "mode": 6, "attributes": { "POSITION": 0, "JOINTS_0": 3, "WEIGHTS_0": 4 } }] }]
            """;
        var model = Gltf(
            $"{Clip(2, "translation")}, {Skinned}", Times, ("VEC3", [0, 0, 0, 2, 0, 0]),
            ("VEC4", [0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0]),
            ("VEC4", [1, 0, 0, 0, 0.5f, 0.5f, 0, 0, 0.5f, 0.5f, 0, 0, 1, 0, 0, 0]));

        Assert.Equal(new Rect(30, 30, 80, 70), BoundsAt(2, model));
    }

    [Fact]
    public void A_mirrored_node_is_not_culled() =>
        Assert.Equal(Red, Load("a.gltf", Gltf(""" "nodes": [{ "mesh": 0, "scale": [-1, 1, 1] }] """)).Document.At());

    [Fact]
    public void A_top_node_with_a_parent_outside_the_scene_is_drawn() => Assert.Equal(Red, Load("a.gltf", Gltf("""
        "scenes": [{ "nodes": [1] }], "nodes": [{ "children": [1], "translation": [9, 0, 0] }, { "mesh": 0 }]
        """)).Document.At());

    [Fact]
    public void The_files_camera_and_light_are_used()
    {
        var model = Gltf("""
            "scenes": [{ "nodes": [0, 1] }], "extensionsUsed": ["KHR_lights_punctual"],
            "nodes": [{ "mesh": 0 }, { "name": "Rig", "camera": 0, "translation": [1, 0, 9],
                "extensions": { "KHR_lights_punctual": { "light": 0 } } }],
            "cameras": [{ "name": "Plan", "type": "orthographic",
                "orthographic": { "xmag": 5, "ymag": 5, "znear": 1, "zfar": 99 } }],
            "extensions": { "KHR_lights_punctual": { "lights": [{ "type": "directional", "intensity": 0.5 }] } }
            """);
        var picture = Load("a.gltf", model, new() { Width = 100, Height = 100, Camera = "Rig" }).Document;

        Assert.Equal(new Rect(20, 30, 60, 70), MapOf(picture).Bounds);
        AssertNear(new(172, 0, 0), picture.At());
    }

    [Fact]
    public void A_textured_face_takes_its_mean_colour_and_a_missing_texture_is_a_warning()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("a.gltf", Gltf(Textured, ("VEC2", [0, 1, 1, 1, 1, 0, 0, 0])));
        Assert.Equal("missing-texture", Assert.Single(ModelImporter.Load(path, Flat).Diagnostics).Code);
        folder.Write("my skin.png", RedAndBlue());

        AssertNear(new(64, 0, 191), ModelImporter.Load(path, Flat).Document.At(1, -1));
    }

    [Fact]
    public void Vertex_colours_are_averaged_in_linear_light()
    {
        const string Painted =
            """ "meshes": [{ "primitives": [{ "mode": 6, "attributes": { "POSITION": 0, "COLOR_0": 1 } }] }] """;

        AssertNear(
            new(156, 156, 156), Load("a.gltf", Gltf(Painted, ("VEC3", [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]))).Document.At(1, -1));
    }

    [Fact]
    public void A_buffer_is_read_only_from_the_resources_folder()
    {
        using var folder = new ScratchFolder();
        folder.Write("data.bin", Bytes(-2, -2, 0, 2, -2, 0, 2, 2, 0, -2, 2, 0));
        var path = folder.Write("models/a.gltf", Gltf(""" "buffers": [{ "byteLength": 48, "uri": "../data.bin" }] """));

        Assert.Contains("--resources", Refusal(() => ModelImporter.Load(path, Flat)).Message);
        Assert.Equal(Red, ModelImporter.Load(path, Flat with { ResourceFolder = folder.Root }).Document.At());
    }

    [Theory]
    [InlineData(""" "extensionsRequired": ["KHR_draco_mesh_compression"] """, "requires KHR_draco_mesh_compression")]
    [InlineData(""" "nodes": [{ "mesh": 0, "children": [1] }, { "children": [0] }] """, "its own ancestor")]
    [InlineData(""" "nodes": [{ "mesh": 7 }] """, "not a sound glTF model")]
    [InlineData(""" "nodes": [{}] """, "no faces")]
    public void A_file_that_cannot_be_drawn_is_refused_with_the_cause(string members, string cause) =>
        Assert.Contains(cause, Refusal(() => Load("a.gltf", Gltf(members))).Message);

    [Fact]
    public void An_accessor_that_claims_billions_is_refused() =>
        Assert.Equal(
            "limit", Refusal(() => Load("a.gltf", Gltf(""" "scene": 0 """).Replace("\"count\":4", "\"count\":2000000000"))).Code);

    [Fact]
    public void An_unknown_clip_is_an_error_that_lists_the_names() => Assert.EndsWith("the names are: Go", Refusal(
        () => Load("a.gltf", Gltf(Clip(0, "scale"), Times, ("VEC3", [1, 1, 1, 2, 2, 2])), Flat with { Clip = "Stop" })).Message);

    private static string Clip(int node, string path, string interpolation = "LINEAR") => $$"""
        "animations": [{ "name": "Go", "samplers": [{ "input": 1, "output": 2, "interpolation": "{{interpolation}}" }],
        "channels": [{ "sampler": 0, "target": { "node": {{node}}, "path": "{{path}}" } }] }]
        """;

    private static Rect BoundsAt(double time, string model) =>
        MapOf(Load("a.gltf", model, Flat with { Time = time }).Document).Bounds;
}
