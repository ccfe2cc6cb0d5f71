using Vector.Core;
using Vector.Export.Flash;
using Vector.Swf;
using static Vector.Tests.Filters.FilterSamples;

namespace Vector.Tests.Compositing;

public class BlendTests
{
    private const string Sheet = "<rect x='5' y='5' width='90' height='90' fill='#d08030'/>";
    private const string Ramp =
        "<linearGradient id='ramp'><stop stop-color='#f20'/>"
        + "<stop offset='1' stop-color='#0cf' stop-opacity='.4'/></linearGradient>";
    private const string GradedBox = "<rect x='20' y='10' width='50' height='60' fill='url(#ramp)'/>";

    private static readonly string[] NativeModes =
        ["multiply", "screen", "overlay", "darken", "lighten", "hard-light", "difference"];
    private static readonly string[] OtherModes =
        ["color-dodge", "color-burn", "soft-light", "exclusion", "hue", "saturation", "color", "luminosity"];

    [Theory]
    [InlineData(BlendMode.Multiply, 255, 0x204000)]
    [InlineData(BlendMode.Difference, 255, 0x40bfc0)]
    [InlineData(BlendMode.Multiply, 0, 0x80ff00)]
    [InlineData(BlendMode.Multiply, 128, 0x509f00)]
    public void A_blended_colour_mixes_as_far_as_its_backdrop_is_opaque(BlendMode mode, byte backdropAlpha, int expected)
    {
        var blended = BlendedColors.Of(mode, new Color(0x40, 0x40, 0xc0, backdropAlpha), new Color(0x80, 0xff, 0, 77));
        AssertColor(expected, blended);
        Assert.Equal(77, blended.A);
    }

    [Fact]
    public Task Several_modes_over_opaque_backdrops_are_native()
    {
        var svg = Cells(NativeModes, mode => Sheet + TwoColors + Disc(mode));
        var movie = new Converted(svg);
        movie.AssertAllVector();
        Assert.Equal(NativeModes.Length, movie.Blends.Distinct().Count());
        return Look.SwfMatchesChromium(svg);
    }

    [Fact]
    public Task Over_the_empty_page_only_multiply_is_native()
    {
        var svg = Cells(NativeModes, mode => Box + Disc(mode));
        var movie = new Converted(svg);
        movie.AssertAllVector();
        Assert.Equal([SwfBlendMode.Multiply], movie.Blends);
        return Look.SwfMatchesChromium(svg);
    }

    [Fact]
    public Task Modes_that_the_format_lacks_are_vector_pieces()
    {
        var svg = Cells(OtherModes, mode => TwoColors + GlassBox + Disc(mode));
        new Converted(svg).AssertAllVector();
        return Look.SwfMatchesChromium(svg);
    }

    [Fact]
    public Task A_gloss_stays_vector_though_a_shadow_lies_hidden_beneath_it()
    {
        const string Badge = "<circle cx='60' cy='48' r='30' filter='blur(2px)'/><circle cx='60' cy='45' r='30' fill='#d83'/>";
        var svg = Cells(["soft-light", "hue"], mode => Badge + Disc(mode));
        new Converted(svg).AssertAllVector();
        return Look.SwfMatchesChromium(svg);
    }

    [Fact]
    public Task A_shadow_that_shows_through_a_gloss_still_counts() => Look.SwfMatchesChromium(Cells(
        ["r='12'", "r='30' fill-opacity='.3'"],
        top => $"<circle cx='60' cy='48' r='30' filter='blur(2px)'/><circle cx='60' cy='45' {top} fill='#d83'/>{Disc("hue")}"));

    [Fact]
    public Task Isolated_and_faded_groups_keep_their_blends_to_themselves() => Look.SwfMatchesChromium(Cells(
        ["style='isolation:isolate'", "opacity='.6'", "filter='blur(2px)'", "style='mix-blend-mode:darken'"],
        effect => $"{Sheet}<g {effect}>{Box}{Disc("multiply")}</g>"));

    [Fact]
    public Task A_gradient_blended_with_a_gradient_is_a_bitmap_of_the_upper_one()
    {
        var svg = Cells(["hue", "exclusion"], mode => GradedBox + Disc(mode));
        var movie = new Converted(svg);
        Assert.Equal(2, movie.Bitmaps.Count);
        Assert.All(movie.Warnings, warning => Assert.StartsWith("<circle> became a bitmap", warning.Message));
        Assert.Empty(new Converted(svg, new() { Fallback = Fallback.Approximate }).Bitmaps);
        return Look.SwfMatchesChromium(svg);
    }

    [Theory]
    [InlineData(10, 1)]
    [InlineData(6, 0)]
    public Task A_layer_built_in_code_blends_with_the_stage(int version, int nativeBlends)
    {
        var disc = new Shape(PathData.Circle(new(50, 50), 40)) { Fill = Color.FromRgb(0xff8000) };
        var document =
            new Document(100, 100, new Group(disc) { Blend = BlendMode.Difference }) { Background = Color.FromRgb(0x4080c0) };
        var options = new FlashOptions { SwfVersion = version };
        Assert.Equal(nativeBlends, new Converted(document, options).Blends.Count);
        return Look.SwfMatchesSkia(document, options);
    }

    [Fact]
    public void A_crowd_of_blends_is_one_bitmap()
    {
        var dots =
            Enumerable.Range(0, 600).Select(i => $"<circle cx='{i % 90}' cy='{i / 7}' r='4' style='mix-blend-mode:multiply'/>");
        Assert.Single(new Converted(Row(_ => string.Concat(dots))).Bitmaps);
    }

    [Fact]
    public void An_approximated_crowd_of_blends_is_drawn_normally()
    {
        var crowd = Row(_ => Ramp + string.Concat(Enumerable.Repeat(Disc("multiply"), 600)));
        var movie = new Converted(crowd, new() { Fallback = Fallback.Approximate });
        Assert.Equal((0, 0), (movie.Bitmaps.Count, movie.Blends.Count));
        Assert.Contains("normal blending", movie.Warnings[0].Message);
    }

    private static string Disc(string mode) =>
        $"<circle cx='60' cy='45' r='30' fill='url(#ramp)' style='mix-blend-mode:{mode}'/>";

    private static string Cells(string[] variants, Func<string, string> artwork) =>
        Row([.. variants.Select<string, Func<string, string>>(variant => _ => Ramp + artwork(variant))]);
}
