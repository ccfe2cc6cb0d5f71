using Vector.Core;
using Vector.Tests.Typography;
using static Vector.Tests.Buttons.Drawings;

namespace Vector.Tests.Buttons;

public class NameTests
{
    [Theory]
    [InlineData("id='g12' inkscape:label='Buy now' data-name='x'", "Buy now")]
    [InlineData("id='Buy_now-2' data-name='Buy now'", "Buy now")]
    [InlineData("id='Buy-now1' serif:id='Buy now'", "Buy now")]
    [InlineData("id='Buy_x20_now_1_'", "Buy now")]
    [InlineData("id='Buy_x0020_now'", "Buy now")]
    [InlineData("id='_x31_st_x5F_2'", "1st_2")]
    [InlineData("id='Top_x21_'", "Top!")]
    [InlineData("id='Over_00000047759318472019283740000001234567890123456789_'", "Over")]
    [InlineData("id='Over-2'", "Over")]
    [InlineData("id='Home_2'", "Home")]
    [InlineData("id='tab-2'", "tab-2")]
    [InlineData("id='Lines'", "Lines")]
    [InlineData("id='rect1234-5'", null)]
    [InlineData("id='XMLID_17_'", null)]
    [InlineData("id='Rectangle 12_2'", null)]
    [InlineData("id='Group_3' data-name='Group 3'", null)]
    public void A_name_is_what_the_artist_typed(string attributes, string? expected) =>
        Assert.Equal(expected, Nodes(Load($"<defs><g id='Home'/></defs>{Box(0, attributes)}").Document)
            .OfType<Shape>().Single().Name);

    [Theory]
    [InlineData("https://example.org/a?b=1&amp;c", "", "https://example.org/a?b=1&c _blank")]
    [InlineData(" MAILTO:a@example.org ", "_self", "MAILTO:a@example.org _self")]
    [InlineData("tel:+4420", "main", "tel:+4420 main")]
    [InlineData("../page.html?at=12:30", "", "../page.html?at=12:30 _blank")]
    public void A_link_to_a_page_passes(string address, string target, string expected)
    {
        var result = Load($"<a href='{address}' target='{target}'>{Box(0)}</a>");
        var link = Assert.Single(Nodes(result.Document).Select(node => node.Link).OfType<Link>());
        Assert.Equal(expected, $"{link.Address} {link.Target}");
        Assert.Empty(result.Diagnostics);
    }

    [Fact]
    public void A_link_within_text_covers_only_its_own_words()
    {
        var drawing = "<text y='50' font-family='Boxes'>a<a href='b.html'>b</a>a</text>";
        using var fonts = new FontFolder(new TestFont("Boxes"));
        var texts = Nodes(Load(drawing, new() { Fonts = fonts.Library() }).Document).OfType<Text>();
        Assert.Equal([null, "b.html", null], texts.Select(text => text.Link?.Address));
    }

    [Theory]
    [InlineData("javascript:alert(1)", "")]
    [InlineData(" Java&#9;Script:alert(1)", "")]
    [InlineData("asfunction:go", "")]
    [InlineData("FSCommand:quit", "")]
    [InlineData("data:text/html,x", "")]
    [InlineData("other.swf", " _Level1")]
    public void A_link_that_is_a_command_is_dropped_and_its_art_stays(string address, string target)
    {
        var result = Load($"<a href='{address}' target='{target}'>{Box(0)}</a>");
        Assert.Equal("unsafe-link", Assert.Single(result.Diagnostics).Code);
        Assert.Single(Nodes(result.Document).OfType<Shape>());
        Assert.DoesNotContain(Nodes(result.Document), node => node.Link is not null);
    }
}
