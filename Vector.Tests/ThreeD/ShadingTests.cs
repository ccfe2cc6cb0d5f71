using System.Numerics;
using Vector.Core;
using Vector.Import.ThreeD;
using static Vector.Tests.ThreeD.Props;
using Light = Vector.Import.ThreeD.Light;

namespace Vector.Tests.ThreeD;

public class ShadingTests
{
    private static readonly Color Grey = new(200, 200, 200);
    private static readonly Light HeadOn = Light.Parallel(-Vector3.UnitZ);

    [Theory]
    [InlineData(0, 0, 200)]
    [InlineData(60, 0, 100)]
    [InlineData(60, 50, 150)]
    [InlineData(60, 100, 200)]
    public void A_face_darkens_as_it_turns_from_the_light_less_so_with_ambiance(float turn, double ambiance, byte level) =>
        AssertNear(
            new(level, level, level),
            Lit(Front, Square(Grey).Turned(turn).With(surface => surface with { Ambiance = ambiance }), HeadOn).At());

    [Fact]
    public void Lights_add_up_in_colour_and_a_negative_one_darkens() => AssertNear(
        new(150, 50, 50), Lit(
            Front,
            Square(Grey),
            HeadOn with { Intensity = 50 },
            HeadOn with { Color = Red, Intensity = 50 },
            HeadOn with { Intensity = -25 }).At());

    [Fact]
    public void The_default_light_comes_from_the_right() =>
        Assert.True(Render(Front, Square(Grey).Turned(40)).At().R > Render(Front, Square(Grey).Turned(-40)).At().R + 80);

    [Theory]
    [InlineData(false, 120)]
    [InlineData(true, 200)]
    public void An_omni_light_strikes_faces_to_the_side_at_an_angle_unless_made_parallel(bool isParallel, byte level)
    {
        var scene = new Scene(Square(Grey, 1, x: -4), Square(Grey, 1, x: 4)) { Lights = [Light.Omni(new(0, 0, 3))] };

        AssertNear(
            new(level, level, level),
            ModelImporter.Render(scene, Front with { MakesLightsParallel = isParallel }).Document.At(4));
    }

    [Theory]
    [InlineData(60)]
    [InlineData(240)]
    public void Normals_are_turned_towards_the_viewer_and_opaque(float turn) => AssertNear(
        new(238, 128, 191), Render(Front with { Shading = Shading.Normals }, Square(Red.Faded(0.2)).Turned(turn))
            .At(), within: 1);

    [Fact]
    public void Toon_shading_has_three_bands() => Assert.Equal(
        3, MapOf(Render(Front with { Shading = Shading.Toon, Subdivision = Subdivision.Variable }, Ball(Red))).Fills.Count);

    [Theory]
    [InlineData(null, true, 1)]
    [InlineData(null, false, 0)]
    [InlineData(Culling.Back, true, 0)]
    [InlineData(Culling.None, false, 1)]
    public void Backs_are_culled_as_the_option_or_else_the_surface_says(Culling? culling, bool isTwoSided, int layers) =>
        Assert.Equal(
        layers, Render(
            Flat with { Culling = culling },
            Square(Red).Turned(180).With(surface => surface with { IsTwoSided = isTwoSided })).Frames[0].Layers.Count);

    [Fact]
    public void A_mirrored_part_keeps_its_front() =>
        Assert.Equal(
            Red,
            Render(Flat with { Culling = Culling.Back }, Square(Red) with { Transform = Matrix4x4.CreateScale(-1, 1, 1) }).At());

    [Fact]
    public void Transparent_faces_hide_nothing_and_are_never_culled()
    {
        var glass = Square(Blue, 3, z: 1).Turned(180).Moved(0, 0, 2).With(surface => surface with { Transparency = 50 });
        var picture = Render(Flat with { Culling = Culling.Back }, glass, Square(Red, 1));

        AssertNear(new(127, 0, 128), picture.At());
        AssertNear(new(127, 127, 255), picture.At(2));
    }

    [Theory]
    [InlineData(Shading.Faceted, 0, 100, 51)]
    [InlineData(Shading.Faceted, 0, 0, 255)]
    [InlineData(Shading.Faceted, 60, 0, 153)]
    [InlineData(Shading.Flat, 0, 0, 51)]
    public void Without_density_a_face_is_clear_until_it_turns_away(Shading shading, float turn, double density, byte level)
    {
        var film = Square(Color.Black).Turned(turn).With(surface => surface with { Transparency = 20, Density = density });

        AssertNear(new(level, level, level), Render(Front with { Shading = shading }, film).At());
    }

    [Theory]
    [InlineData(Shading.Faceted, 9)]
    [InlineData(Shading.Flat, 6)]
    public void A_wireframe_goes_round_each_polygon_or_each_merged_shape(Shading shading, int edges)
    {
        var map = MapOf(
            Render(
                Front with { Shading = shading },
                Cube(Red).Turned(30, 20).With(surface => surface with { Wireframe = new(Blue, 2) })));

        Assert.Equal(edges, map.Borders.Where(border => border.Sides.Line == 1).Sum(border => border.Points.Count - 1));
        Assert.Equal(((Paint)Blue, 2.0), (map.Strokes[0].Paint, map.Strokes[0].Width));
    }

    [Fact]
    public void A_highlight_is_centred_on_the_chosen_light_and_sized_by_its_falloff_and_scale()
    {
        var shiny = Square(Red, 4).With(
            surface => surface with { SpecularSize = 50, SpecularIntensity = 25, SpecularColor = Green, SpecularLight = "lamp" });
        var lamp = Light.Omni(new(1, 2, 5)) with { Name = "lamp", Falloff = 4, Scale = new(2, 1) };
        var highlight = Assert.IsType<Gradient>(Assert.Single(MapOf(Lit(Flat, shiny, HeadOn, lamp)).Fills));

        Assert.Equal(new Transform(40, 0, 0, 20, 60, 30), highlight.Transform);
        Assert.Equal([new(0.25, Green), new(1, Red)], highlight.Stops);
    }

    private static Document Lit(RenderOptions options, Part part, params ValueList<Light> lights) =>
        ModelImporter.Render(new Scene(part) { Lights = lights }, options).Document;
}
