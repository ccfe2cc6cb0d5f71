using Vector.Core;
using static Vector.Tests.Buttons.Drawings;

namespace Vector.Tests.Buttons;

public class LayoutTests
{
    private const string Layer = "g inkscape:groupmode='layer' inkscape:label";

    private static readonly string TwoButtons =
        $"<g id='MouseOff'>{Box(0, "id='Home'")}{Box(100, "id='About'")}</g>"
        + $"<g id='MouseOver'>{Box(101, "id='About_2'")}{Box(1, "id='Home_2'")}</g>";

    [Theory]
    [InlineData("Mouse Off", "mouse_over", "MOUSE-DOWN", "Selected", "Buy 0 1 2 3")]
    [InlineData("Up", "Over", "Down", "Hit", "Buy 0 1 2 3")]
    [InlineData("Default", "Hover", "Pressed", "label", "Buy 0 1 2 -")]
    [InlineData("Normal", "Mouse", "Clicked", "Selected", "Buy 0 1 2 3")]
    [InlineData("MouseOff", "sky", "sea", "Selected", "Buy 0 - - 3")]
    [InlineData("up", "left", "down", "hit", "")]
    [InlineData("sky", "over", "down", "Selected", "")]
    public void Everyday_words_count_only_beside_an_up_and_an_over_layer(
        string a, string b, string c, string d, string expected) =>
        Assert.Equal(expected, ButtonsIn(Load(
            $"<g id='Buy'><g id='{a}'>{Box(0)}</g><g id='{b}'>{Box(1)}</g>"
            + $"<g id='{c}'>{Box(2)}</g><g id='{d}'>{Box(3)}</g></g>").Document));

    [Theory]
    [InlineData("style='display:none'")]
    [InlineData("class='hidden'")]
    [InlineData("visibility='hidden'")]
    [InlineData("opacity='0'")]
    public void A_hidden_state_layer_is_exported(string hiding)
    {
        var drawing = $"<style>.hidden{{display:none !important}}</style>"
            + $"<g id='Up'>{Box(0)}</g><g id='Over' {hiding}>{Box(1, "fill='red'")}</g>";
        var over = Nodes(Load(drawing).Document).OfType<Button>().Single().Over;
        Assert.Equal(new Color(255, 0, 0), Look.InSkia(new(300, 100, over ?? Group.Empty)).ColorAt(20, 20));
    }

    [Fact]
    public void Without_the_convention_layers_are_art_and_hidden_ones_stay_hidden()
    {
        var drawing = $"<g id='MouseOff'>{Box(0)}</g><g id='MouseOver' display='none'>{Box(1)}</g>";
        var nodes = Nodes(Load(drawing, new() { FindsButtons = false }).Document);
        Assert.Equal((0, 1), (nodes.OfType<Button>().Count(), nodes.OfType<Shape>().Count()));
    }

    [Theory]
    [InlineData("{0}")]
    [InlineData("<g transform='translate(0 5)'><g id='g7'>{0}</g></g>")]
    [InlineData($"<{Layer}='Menu'>{{0}}</g>")]
    [InlineData("<g id='Landing page'><rect width='300' height='100' fill='white'/>{0}</g>")]
    public void Objects_of_one_name_make_a_button_whatever_page_the_editor_wraps_them_in(string page) =>
        Assert.Equal("Home 0 1 - -; About 100 101 - -",
            ButtonsIn(Load(page.Replace("{0}", TwoButtons, StringComparison.Ordinal)).Document));

    [Fact]
    public void A_group_with_its_own_state_layers_is_one_button_whatever_its_parts_are_called() =>
        Assert.Equal("Buy 0 1 - -", ButtonsIn(Load($"<g id='Buy'>{TwoButtons}</g>").Document));

    [Fact]
    public void Unnamed_objects_pair_by_overlap_and_lettering_joins_its_plate()
    {
        const string Backdrop = "<rect width='300' height='60'/>", Lettering = "<circle cx='120' cy='30' r='5'/>";
        var result = Load(
            $"<g id='Up'>{Backdrop}{Box(0)}{Box(100)}{Lettering}</g>"
            + $"<g id='Over'>{Backdrop}{Box(102)}{Lettering}{Box(2)}<circle cx='250' cy='80' r='5'/></g>");
        Assert.Equal("? 0 2 - -; ? 100 102 - -", ButtonsIn(result.Document));
        Assert.Equal(2, Nodes(result.Document).OfType<Button>().Last().Up.Descendants().OfType<Shape>().Count());
        Assert.Single(Nodes(result.Document).OfType<Shape>());
        Assert.Equal(["button-unpaired", "button-unpaired"], result.Diagnostics.Select(warning => warning.Code));
    }

    [Theory]
    [InlineData("", "Go 0 0 - -")]
    [InlineData("id='Buy now' clip-path='url(#frame)'", "Buy now 0 0 - -")]
    public void Named_lettering_and_its_unnamed_plate_are_one_button_as_Figma_saves_them(string frame, string expected)
    {
        var drawing = $"""
            <clipPath id="frame"><rect width="300" height="100"/></clipPath>
            <g {frame}>
              <g id="Default"><rect id="Rectangle 1" width="300" height="100"/>{Box(100, "id='Go'")}</g>
              <g id="Hover"><rect id="Rectangle 1_2" width="300" height="100" fill="red"/>{Box(100, "id='Go_2'")}</g>
            </g>
            """;
        Assert.Equal(expected, ButtonsIn(Load(drawing).Document));
    }

    [Fact]
    public void Namesakes_with_different_links_are_different_buttons() =>
        Assert.Equal("Tab 0 1 - - a; Tab 100 101 - - b", ButtonsIn(Load($"""
        <g id="Up"><a href="a">{Box(0, "id='Tab'")}</a><a href="b">{Box(100, "id='Tab_2'")}</a></g>
        <g id="Over">{Box(1, "id='Tab_3'")}{Box(101, "id='Tab_4'")}</g>
        """).Document));

    [Fact]
    public void A_clone_takes_the_name_of_its_original_and_the_transform_of_its_layer() =>
        Assert.Equal("Home 0 55 57 -", ButtonsIn(Load($"""
        <g id="MouseOff">{Box(0, "id='Home'")}</g>
        <g id="MouseOver" transform="translate(50)" display="none"><use id="use9" href="#Home" x="5"/></g>
        <g id="MouseDown"><use href="#Home" x="57"/></g>
        """).Document));

    [Fact]
    public void A_copy_of_a_button_has_its_own_name_if_it_was_given_one()
    {
        var document = Load($"""
            <defs><g id="Plain"><g id="Up">{Box(0)}</g><g id="Over">{Box(1)}</g></g></defs>
            <use id="Yes" href="#Plain"/><use id="No" href="#Yes" x="50"/><use id="use7" href="#Plain" x="100"/>
            """).Document;

        Assert.Equal(["Yes", "No", "Plain"], Nodes(document).OfType<Button>().Select(button => button.Name));
    }

    [Fact]
    public void A_hit_area_needs_no_fill_and_no_art() => Assert.Equal("Spot - - - 200 s.html", ButtonsIn(Load(
        $"<g id='MouseOff'/><g id='Selected'><a href='s.html'>{Box(200, "id='Spot' fill='none'")}</a></g>").Document));

    [Fact]
    public void A_button_keeps_its_place_among_the_art()
    {
        var document = Load($"{Box(0, "id='below'")}<g id='Up'>{Box(0, "id='Go'")}</g>"
            + $"{Box(0, "id='above'")}<g id='Over'>{Box(1, "id='Go-2'")}</g>").Document;
        Assert.Equal(["below", "Go", "above"], document.Frames[0].Layers.Select(layer => layer.Name));
    }

    [Fact]
    public void Layers_named_in_code_follow_the_same_convention()
    {
        var plate = new Shape(PathData.RoundedRectangle(new(10, 10, 110, 50), 8)) { Name = "Home" };
        var document = new Document(120, 60,
            new Group(plate with { Fill = Color.FromRgb(0x204080), Link = new("https://example.org/") }) { Name = "MouseOff" },
            new Group(plate with { Fill = Color.FromRgb(0x4080ff) }) { Name = "MouseOver" }).WithButtons();

        Assert.Equal("Home 10 10 - - https://example.org/", ButtonsIn(document));
        Manual.AssertExamplesAreIn("Buttons/LayoutTests.cs", "buttons.md");
    }
}
