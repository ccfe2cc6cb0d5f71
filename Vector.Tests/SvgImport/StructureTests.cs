using Vector.Core;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.SvgImport;

public class StructureTests
{
    [Fact]
    public void An_element_used_twice_with_the_same_style_is_one_node()
    {
        var layers = Load($"""
            <defs><g id="it">{Square}{Square}</g></defs>
            <use href="#it" fill="red"/><use xlink:href="#it" x="20" style="fill: #f00"/><use href="#it" fill="blue"/>
            """).Document.Frames[0].Layers;
        var used = layers.Select(use => Assert.Single(Assert.IsType<Group>(use).Children)).ToList();
        Assert.Same(used[0], used[1]);
        Assert.NotEqual(used[0], used[2]);
    }

    [Fact]
    public void A_symbol_is_fitted_into_the_size_of_its_use_and_cut_to_it()
    {
        const string Content = """
            <symbol id="it" viewBox="0 0 10 10"><rect width="50" height="10" fill="red"/></symbol>
            <use href="#it" x="10" y="10" width="20" height="20"/>
            """;
        Assert.Equal(new Rect(10, 10, 110, 30), OnlyShape(Content).Path.Bounds);
        Assert.Equal((Red, Color.White), (ColorAt(Content, 29, 20), ColorAt(Content, 31, 20)));
    }

    [Fact]
    public void What_inherits_its_opacity_takes_that_of_each_use()
    {
        const string Content = """
            <defs><rect id="it" width="10" height="10" opacity="inherit"/></defs>
            <use href="#it" opacity="0.5"/><use href="#it" x="20"/>
            """;
        Assert.Equal(Color.Black, ColorAt(Content, 25, 5));
    }

    [Theory]
    [InlineData("systemLanguage='de'")]
    [InlineData("requiredExtensions='http://ns.example/editor'")]
    public void A_switch_draws_its_first_child_that_passes(string test) => Assert.Equal(Red, OnlyShape($"""
        <switch>
          <title>first</title><rect {test} width="1" height="1"/>
          <rect systemLanguage="fr, en-US" width="1" height="1" fill="red"/>{Square}
        </switch>
        """).FlatFill());

    [Fact]
    public void A_switch_prefers_its_fallback_to_HTML()
    {
        var result = Load($"<switch><foreignObject/>{Square}</switch>");
        Assert.Single(result.Shapes());
        Assert.Empty(result.Diagnostics);
    }

    [Fact]
    public void Display_hides_a_whole_branch_but_a_child_can_undo_visibility() => Assert.Equal(Red, OnlyShape($"""
        <g display="none"><rect display="inline" width="1" height="1"/></g>
        <g visibility="hidden">{Square}<rect visibility="visible" width="1" height="1" fill="red"/></g>
        """).FlatFill());

    [Theory]
    [InlineData("<foreignObject/>", "unsupported")]
    [InlineData("<rekt/>", "unsupported")]
    [InlineData("<script>draw()</script>", "unsupported")]
    [InlineData("<meshgradient id='m'/><circle r='1' fill='url(#m)'/>", "unsupported")]
    [InlineData("<use href='#gone'/>", "broken-reference")]
    [InlineData("<circle r='1' fill='url(#gone)'/>", "broken-reference")]
    [InlineData("<circle r='1' clip-path='url(#twice)'/>", "broken-reference")]
    [InlineData("<use href='#twice'/>", "circular-reference")]
    [InlineData(
        "<pattern id='p' width='1' height='1'><circle r='1' fill='url(#p)'/></pattern><circle r='1' fill='url(#p)'/>",
        "circular-reference")]
    public void What_is_left_out_gives_one_warning_with_its_line(string content, string code)
    {
        var warning = Assert.Single(Load($"\n<g id='twice'>\n{content}\n</g><use href='#twice' fill='red'/>").Diagnostics);
        Assert.Equal((code, 3), (warning.Code, warning.Line));
    }

    [Fact]
    public void An_editors_own_data_gives_no_warning() => Assert.Empty(Load($"""
        <title>t</title><metadata><rdf:RDF xmlns:rdf="urn:rdf"><rdf:Work/></rdf:RDF></metadata><script/>
        <sodipodi:namedview xmlns:sodipodi="urn:sodipodi"/><g style="-inkscape-stroke:none;enable-background:new">{Square}</g>
        """).Diagnostics);

    [Fact]
    public void Blend_modes_do_not_mix_with_the_stage()
    {
        const string Content = "<rect width='10' height='10' fill='red' style='mix-blend-mode: difference'/>";
        Assert.Equal(Red, ColorAt(Content, 5, 5));
        Assert.Equal(new Color(255, 0, 255), ColorAt($"<rect width='10' height='10' fill='blue'/>{Content}", 5, 5));
        Assert.Equal(
            Red, ColorAt($"<rect width='10' height='10' fill='blue'/><g style='isolation: isolate'>{Content}</g>", 5, 5));
    }
}
