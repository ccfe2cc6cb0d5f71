using System.Text;
using Vector.Core;
using Vector.Import.ThreeD;
using static Vector.Tests.ThreeD.Props;

namespace Vector.Tests.ThreeD;

public sealed class SettingsTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_named_surface_outranks_the_star_wherever_it_stands()
    {
        var picture = Apply(
            """{ "surfaces": { "left": { "diffuse": "blue" }, "*": { "diffuse": "#0f0", "wireframeThickness": 60 } } }""",
            Flat).Document;

        Assert.Equal((Blue, Green, 3), (picture.At(-2.5), picture.At(2.5), MapOf(picture).Strokes.Single().Width));
    }

    [Fact]
    public void Keys_animate_a_still_model()
    {
        var movie = Apply(
            """{ "surfaces": { "Left": { "diffuse": { "2": "#0000c8", "0": "#c80000" } } } }""",
            Flat with { FrameRate = 2 }).Document;

        Assert.Equal(
            (4, new Color(200, 0, 0), new Color(100, 0, 100)), (movie.Frames.Count, movie.At(-2.5), movie.At(-2.5, frame: 3)));
    }

    [Fact]
    public void A_light_can_be_placed_and_keyed() => AssertNear(new(64, 0, 0), Apply(
        """{ "lights": { "sun": { "direction": [0, 0, -1], "intensity": { "0": 100, "1": -50 } } } }""",
        Front with { Time = 0.5 }).Document.At(2.5));

    [Fact]
    public void A_file_saved_by_Notepad_with_comments_and_a_last_comma_is_read()
    {
        byte[] bytes =
        [
            .. Encoding.Unicode.Preamble,
            .. Encoding.Unicode.GetBytes("// mine\r\n{ \"Surfaces\": { \"*\": { \"Diffuse\": \"blue\", } } }\r\n"),
        ];

        Assert.Equal(Blue, Render(Flat with { SettingsFile = folder.Write("a.json", bytes) }, Square(Red)).At());
    }

    [Fact]
    public void An_unknown_material_is_a_warning_that_lists_the_names() =>
        Assert.EndsWith(
            "the names are: Left", Assert.Single(Apply("""{ "surfaces": { "Lfet": {} } }""", Flat).Diagnostics).Message);

    [Theory]
    [InlineData("""{ "surfaces": { "*": { "ambiance": 101 } } }""", "surfaces.*.ambiance must be a number from 0 to 100")]
    [InlineData("""{ "surfaces": { "*": { "glow": true } } }""", "has \"glow\", which is none of: diffuse, ambiance")]
    [InlineData("""{ "surfaces": { "*": { "diffuse": { "soon": "red" } } } }""", "keyed by times in seconds")]
    [InlineData("""{ "lights": { "a": { "position": [1, 2] } } }""", "lights.a.position must be [x, y, z]")]
    [InlineData("""{ "lights": { "a": { "intensity": 5 } } }""", "needs a position or a direction")]
    [InlineData("""{ "lights": [] }""", "lights must be an object")]
    [InlineData("{\n\"lights\" }", "a.json:2: error malformed")]
    public void A_wrong_setting_is_an_error_that_says_what_is_allowed(string json, string expected) =>
        Assert.Contains(expected, Assert.Throws<VectorException>(() => Apply(json, Flat)).Message);

    private ImportResult Apply(string json, RenderOptions options) => ModelImporter.Render(
        new Scene(Square(Red, x: -2.5f).With(surface => surface with { Name = "Left" }), Square(Red, x: 2.5f)),
        options with { SettingsFile = folder.Write("a.json", json) });
}
