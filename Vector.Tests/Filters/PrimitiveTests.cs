using static Vector.Tests.Filters.FilterSamples;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.Filters;

/// <summary>Pins Skia's picture of each primitive to values worked out from the specification. The box is #4080c0.</summary>
public class PrimitiveTests
{
    private const string Gray = "<feFlood flood-color='#808080'/>";

    [Theory]
    [InlineData("<feFlood flood-color='red' flood-opacity='.5'/>", 0xff7f7f)]
    [InlineData("<feColorMatrix values='0 0 1 0 0  0 1 0 0 0  1 0 0 0 0  0 0 0 1 0'/>", 0xc08040)]
    [InlineData("<feColorMatrix values='1 2 3'/>", 0x4080c0)]
    [InlineData("<feColorMatrix type='saturate' values='0'/>", 0x777777)]
    [InlineData("<feColorMatrix type='hueRotate' values='180'/>", 0xae6e2e)]
    [InlineData("<feColorMatrix type='luminanceToAlpha'/>", 0x888888)]
    [InlineData("<feComponentTransfer><feFuncR type='linear' slope='2' intercept='.2'/></feComponentTransfer>", 0xb380c0)]
    [InlineData("<feComponentTransfer><feFuncG type='gamma' exponent='2'/></feComponentTransfer>", 0x4040c0)]
    [InlineData("<feComponentTransfer><feFuncR type='table' tableValues='0 1 0'/></feComponentTransfer>", 0x8080c0)]
    [InlineData("<feComponentTransfer><feFuncB type='discrete' tableValues='1 .2'/></feComponentTransfer>", 0x408033)]
    [InlineData(Gray + "<feBlend in2='SourceGraphic' mode='multiply'/>", 0x204060)]
    [InlineData(Gray + "<feComposite in2='SourceGraphic' operator='in'/>", 0x808080)]
    [InlineData(Gray + "<feComposite in2='SourceGraphic' operator='xor'/>", 0xffffff)]
    [InlineData(Gray + "<feComposite in2='SourceGraphic' operator='lighter'/>", 0xc0ffff)]
    [InlineData(Gray + "<feComposite in2='SourceGraphic' operator='arithmetic' k2='.25' k3='.75'/>", 0x5080b0)]
    [InlineData("<feOffset in='SourceAlpha'/>", 0x000000)]
    [InlineData("<feConvolveMatrix order='1' kernelMatrix='1' divisor='2' preserveAlpha='true'/>", 0x204060)]
    [InlineData("<feConvolveMatrix order='1' kernelMatrix='1' bias='.2' preserveAlpha='true'/>", 0x73b3f3)]
    [InlineData("<feDiffuseLighting><feDistantLight elevation='30'/></feDiffuseLighting>", 0x808080)]
    [InlineData("<feDiffuseLighting lighting-color='red'><fePointLight x='50' y='50' z='99'/></feDiffuseLighting>", 0xff0000)]
    [InlineData("<feTurbulence type='fractalNoise' baseFrequency='0'/>", 0xbfbfbf)]
    public void Each_primitive_gives_the_colour_that_its_formula_does(string steps, int expected) =>
        AssertColor(expected, ColorAt(Filtered(steps), 50, 50));

    [Theory]
    [InlineData("<feOffset dx='20'/>", 50, 89)]
    [InlineData("<feMorphology radius='5'/>", 35, 64)]
    [InlineData("<feMorphology radius='5 0' operator='dilate'/>", 25, 74)]
    [InlineData("<feOffset x='40' width='10'/><feOffset dx='5'/>", 45, 49)]
    [InlineData("<feConvolveMatrix kernelMatrix='0 0 0 1 0 0 0 0 0'/>", 29, 68)]
    [InlineData("<feOffset x='40' y='40' width='10' height='10'/><feTile x='10' width='80'/>", 10, 89)]
    [InlineData("<feFlood flood-color='red'/><feDisplacementMap in='SourceGraphic' scale='20' xChannelSelector='R'/>", 20, 59)]
    public void Each_primitive_puts_the_ink_where_it_should(string steps, int first, int last)
    {
        var picture = Look.InSkia(Load(Filtered(steps)).Document);
        var inked = Enumerable.Range(0, 100).Where(x => picture.ColorAt(x, 50).R < 128).ToList();
        Assert.Equal((first, last), (inked[0], inked[^1]));
    }

    [Fact]
    public void A_blur_leaves_a_sixth_of_the_ink_one_deviation_outside_an_edge() => AssertColor(
        0xd7d7d7, ColorAt(Filtered("<feGaussianBlur in='SourceAlpha' stdDeviation='5.5 0'/>"), 75, 50), levels: 4);

    [Fact]
    public void Half_of_white_over_black_is_lighter_in_linear_light()
    {
        const string Steps = "<feFlood flood-color='#fff' flood-opacity='.5'/><feComposite in2='SourceAlpha'/>";
        AssertColor(0x808080, ColorAt(Filtered(Steps), 50, 50));
        AssertColor(0xbcbcbc, ColorAt(Filtered(Steps, space: "linearRGB"), 50, 50));
    }

    [Fact]
    public void A_filter_reads_artwork_that_lies_off_the_stage() =>
        AssertColor(0x000000, ColorAt("<rect x='-50' width='40' height='40' filter='drop-shadow(60px 0)'/>", 30, 20));

    [Fact]
    public void A_filter_turns_with_its_element() =>
        AssertColor(0x4080c0, ColorAt($"<g transform='rotate(90 50 50)'>{Filtered("<feOffset dx='25'/>")}</g>", 50, 90));

    [Fact]
    public void The_clip_comes_after_the_filter()
    {
        const string Content = "<clipPath id='c'><rect width='50' height='99'/></clipPath>"
            + "<rect width='99' height='99' filter='blur(5px)' clip-path='url(#c)'/>";
        AssertColor(0x000000, ColorAt(Content, 48, 50));
        AssertColor(0xffffff, ColorAt(Content, 51, 50));
    }

    [Fact]
    public void A_mask_may_measure_brightness_in_linear_light() => AssertColor(0xc8c8c8, ColorAt(
        "<mask id='m' color-interpolation='linearRGB'><rect width='99' height='99' fill='#808080'/></mask>"
        + "<rect width='99' height='99' mask='url(#m)'/>", 50, 50));

    [Fact]
    public Task Noise_displacement_and_highlights_look_as_in_a_browser() => Look.SvgMatchesChromium(Row(
        Cell("<feTurbulence type='fractalNoise' baseFrequency='.03' numOctaves='2' seed='4'/>"),
        Cell("<feTurbulence baseFrequency='.01'/><feDisplacementMap in='SourceGraphic' scale='12' xChannelSelector='G'/>"),
        Cell(Lighting, space: "linearRGB"),
        Cell(Blur + "<feSpecularLighting surfaceScale='4' specularExponent='9' lighting-color='red'>"
            + "<feDistantLight elevation='40'/></feSpecularLighting>")));
}
