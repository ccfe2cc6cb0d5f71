using Vector.Core;
using Vector.Import.Svg;
using Vector.Tests.SvgImport;

namespace Vector.Tests.Typography;

public sealed class SvgTextTests : IDisposable
{
    private readonly FontFolder fonts = new(new(), new() { Weight = 700 }, new("Han") { Letters = "日本" });

    public void Dispose() => fonts.Dispose();

    [Theory]
    [InlineData("<text>\n a \t <tspan> b </tspan> </text>", "a b")]
    [InlineData("<text xml:space='preserve'> a\n b </text>", " a  b ")]
    [InlineData("<text>a<tspan style='white-space: pre'>  b</tspan></text>", "a  b")]
    [InlineData("<text>a<tspan display='none'>b</tspan><title>c</title>d</text>", "ad")]
    [InlineData("<defs><text id='t'>a<tspan>b</tspan>c</text></defs><text><tref href='#t'>x</tref></text>", "abc")]
    [InlineData("<text style='text-transform: capitalize'>ab cd</text>", "Ab Cd")]
    [InlineData("<text direction='rtl'>ab אב!</text>", "!בא ab")]
    [InlineData("<text>a<tspan direction='rtl' unicode-bidi='bidi-override'>bcd</tspan>e</text>", "adcbe")]
    [InlineData("<text>fi</text>", "\uFB01")]
    [InlineData("<text letter-spacing='1'>fi</text>", "fi")]
    [InlineData("<text dy='0 5'>fi</text>", "fi")]
    [InlineData("<text style='font-variant-ligatures: none'>fi</text>", "fi")]
    [InlineData("<text style='font-feature-settings: \"liga\" off'>fi</text>", "fi")]
    public void The_right_characters_are_drawn_from_left_to_right(string content, string letters) =>
        Assert.Equal(letters, fonts.Import(content).Whole().Letters());

    [Theory]
    [InlineData("<text x='10 100'>abc</text>", 10, 100, 150)]
    [InlineData("<text x='1 2 3'>a<tspan x='20'>bc</tspan></text>", 1, 20, 3)]
    [InlineData("<text dx='5 0.1em'>abc</text>", 5, 65, 115)]
    [InlineData("<text x='50%' text-anchor='middle'>abc</text>", 125, 175, 225)]
    [InlineData("<text x='200' text-anchor='end' letter-spacing='10'>abc</text>", 30, 90, 150)]
    [InlineData("<text x='200' direction='rtl'>אבג</text>", 50, 100, 150)]
    [InlineData("<text word-spacing='7'>a c</text>", 0, 50, 107)]
    [InlineData("<text>A<tspan fill='red'>V</tspan>A</text>", 0, 40, 90)]
    [InlineData("<text style='font-kerning: none'>AVA</text>", 0, 50, 100)]
    [InlineData("<text textLength='250'>abc</text>", 0, 100, 200)]
    [InlineData("<text textLength='75' lengthAdjust='spacingAndGlyphs'>abc</text>", 0, 25, 50)]
    [InlineData("<text>ab<tspan visibility='hidden'>x</tspan>c</text>", 0, 50, 150)]
    [InlineData("<text style='font: bold 20px/2 Boxes'>abc</text>", 0, 10, 20)]
    public void Letters_are_placed_along_the_line(string content, double first, double second, double third) =>
        Assert.Equal([first, second, third], fonts.Import(content).Whole().Xs());

    [Theory]
    [InlineData("dy='7'", 7)]
    [InlineData("baseline-shift='25%'", -25)]
    [InlineData("baseline-shift='super'", -40)]
    [InlineData("dominant-baseline='central'", 30)]
    [InlineData("dominant-baseline='hanging'", 64)]
    [InlineData("dominant-baseline='hanging' alignment-baseline='text-after-edge'", -20)]
    public void Letters_are_moved_across_the_line(string attributes, double y) =>
        Assert.Equal([0, y], fonts.Import($"<text>a<tspan {attributes}>b</tspan></text>").Whole().Ys());

    [Fact]
    public void The_last_angle_turns_the_rest_of_the_letters()
    {
        var glyphs = fonts.Import("<text rotate='0 90'>abc</text>").Whole().Glyphs();

        Assert.Equal([0, 100, 100], glyphs.Select(glyph => glyph.Placement.B));
    }

    [Fact]
    public void Each_line_is_one_node_with_its_changes_of_font_and_colour_inside()
    {
        var lines = fonts.Import(
            "<text y='50'>a<tspan fill='red'>b</tspan><tspan font-weight='bolder'>c</tspan>"
            + "<tspan x='0' dy='1em'>d</tspan></text>").Lines();

        Assert.Equal(["abc", "d"], lines.Select(line => line.Letters()));
        Assert.Equal([false, false, true], lines[0].Runs.Select(run => run.Face.IsBold));
        Assert.Equal(Drawing.Red, lines[0].Runs[1].Fill);
    }

    [Fact]
    public void In_a_column_Han_stands_upright_and_Latin_lies_on_its_side()
    {
        var text = fonts.Import("<text x='200' writing-mode='tb'>日a</text>").Whole();

        Assert.Equal([0, 100], text.Glyphs().Select(glyph => glyph.Placement.B));
        Assert.Equal([175, 170], text.Xs());
        Assert.Equal(100, text.Ys()[1]);
    }

    [Fact]
    public void Text_follows_a_path_and_stops_at_its_end()
    {
        var text = fonts.Import("<path id='p' d='M0 0H100V70'/><text><textPath href='#p' startOffset='50'>abc</textPath></text>")
            .Whole();

        Assert.Equal(
            [new(100, 0, 0, 100, 50, 0), new(0, 100, -100, 0, 100, 0)], text.Glyphs().Select(glyph => Tidy(glyph.Placement)));

        static Transform Tidy(Transform t) =>
            new(Math.Round(t.A), Math.Round(t.B), Math.Round(t.C), Math.Round(t.D), Math.Round(t.X), Math.Round(t.Y));
    }

    [Fact]
    public void A_path_that_is_missing_is_warned_of()
    {
        var result = fonts.Import("<text>a<textPath href='#none'>b</textPath></text>");

        Assert.Equal(("a", "broken-reference"), (result.Whole().Letters(), Assert.Single(result.Diagnostics).Code));
    }

    [Fact]
    public void An_underline_is_one_bar_clear_of_the_letters_in_the_ink_of_the_element_that_asks_for_it()
    {
        var bar = Assert.Single(
            fonts.Import("<text fill='red' text-decoration='underline'>a<tspan fill='blue'>b</tspan></text>").Shapes());

        Assert.Equal((new Rect(0, 5, 100, 10), Drawing.Red), (bar.Bounds.Rounded(), bar.FlatFill()));
        Assert.True(bar.Path.IsRectangle);
    }

    [Fact]
    public void Stroked_text_is_an_outline_that_ignores_the_fill_rule()
    {
        var shape = Assert.Single(fonts.Import("<text stroke='red' fill-rule='evenodd'>ab</text>").Shapes());

        Assert.Equal((new Rect(0, -70, 90, 0), FillRule.NonZero), (shape.Path.Bounds.Rounded(), shape.FillRule));
        Assert.Equal(Drawing.Red, shape.Stroke?.Paint);
    }

    [Fact]
    public void A_gradient_spans_the_cells_of_the_whole_text()
    {
        var text = fonts.Import(
            "<linearGradient id='g'><stop/><stop offset='1' stop-color='red'/></linearGradient>"
            + "<text>a<tspan fill='url(#g)'>b</tspan></text>").Whole();

        Assert.Equal(
            new(0, -80, 100, 20), Assert.IsType<Gradient>(text.Runs[1].Fill).Transform.Apply(new Rect(0, 0, 1, 1)).Rounded());
    }

    [Fact]
    public void Text_can_clip()
    {
        var picture = Look.InSkia(fonts.Import(
            "<clipPath id='c'><text y='100'>ab</text></clipPath>"
            + "<rect width='400' height='200' fill='red' clip-path='url(#c)'/>").Document);

        Assert.Equal((Drawing.Red, Color.White), (picture.ColorAt(20, 50), picture.ColorAt(45, 50)));
    }

    [Fact]
    public void A_link_covers_only_its_own_letters()
    {
        var linked = fonts.Import("<text>a<a href='page.html'>bc</a>d</text>").Nodes().Single(node => node.Link is not null);

        Assert.Equal(("page.html", new Rect(50, -70, 140, 0)), (linked.Link?.Address, linked.Bounds.Rounded()));
    }

    [Fact]
    public void A_missing_font_is_warned_of_once_and_only_if_text_uses_it()
    {
        var result = fonts.Import(
            "<rect font-family='Unused'/>\n<text font-family='Absent'>a</text>\n"
            + "<text font-family='Absent' font-weight='bold'>b</text>");

        var warning = Assert.Single(result.Diagnostics);
        Assert.Equal(("missing-font", 2), (warning.Code, warning.Line));
    }

    [Fact]
    public void An_embedded_font_outranks_the_librarys_within_its_range()
    {
        var data = Convert.ToBase64String(WebFontWriter.Woff(new TestFont("Inner").Tables()));

        var result = fonts.Import(
            $"<style>@font-face {{ font-family: 'Web'; src: url(data:font/woff;base64,{data}) format('woff');"
            + "unicode-range: U+61 }</style><text font-family='Web, Boxes'>ab</text>");

        Assert.Equal(["Web", "Boxes"], result.Whole().Runs.Select(run => run.Face.Family));
        Assert.Empty(result.Diagnostics);
    }

    [Fact]
    public void An_embedded_font_that_is_damaged_gives_way_to_the_next_source()
    {
        var result = fonts.Import(
            "<style>@font-face { font-family: Web; src: url(data:font/ttf;base64,AAAA), local(Boxes-700) }</style>"
            + "<text font-family='Web'>a</text>");

        Assert.True(result.Whole().Runs[0].Face.IsBold);
        Assert.Equal("missing-resource", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void Characters_count_towards_the_limit_on_elements()
    {
        var file = new MemoryStream(
            System.Text.Encoding.UTF8.GetBytes(FontFolder.Drawing($"<text>{new string('a', 500)}</text>")));
        var options = new SvgImportOptions { Fonts = fonts.Library(), Limits = new() { Elements = 100 } };

        Assert.Equal("limit", Assert.Throws<VectorException>(() => SvgImporter.Load(file, options)).Diagnostic.Code);
    }
}
