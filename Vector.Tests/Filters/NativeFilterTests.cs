using Vector.Core;
using Vector.Export.Flash;
using Vector.Swf;
using static Vector.Tests.Filters.FilterSamples;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.Filters;

public class NativeFilterTests
{
    private const string Swap = "<feColorMatrix values='0 0 1 0 0  0 1 0 0 0  1 0 0 0 .2  0 0 0 1 0'/>";

    private static readonly FlashOptions Approximate = new() { Fallback = Fallback.Approximate };

    [Theory]
    [InlineData(DropShadow)]
    [InlineData(InkscapeShadow)]
    [InlineData(NewInkscapeShadow)]
    [InlineData(IllustratorShadow)]
    [InlineData(FigmaShadow)]
    public void Every_editors_drop_shadow_is_one_native_filter(string steps)
    {
        var movie = new Converted(Wrapped(Filtered(steps, TwoColors, "linearRGB")));
        movie.AssertAllVector();
        var shadow = Assert.IsType<SwfDropShadow>(Assert.Single(movie.Filters));
        Assert.Equal(10, (double)shadow.Distance, 3);
        Assert.Equal(Math.Atan2(8, 6), (double)shadow.Angle, 3);
        Assert.Equal((153, false, false), ((int)shadow.Color.Alpha, shadow.IsInner, shadow.HidesObject));
    }

    [Fact]
    public void Inner_and_outer_shadows_share_one_object()
    {
        var movie = new Converted(Wrapped(Filtered(FigmaShadow + InnerShadowOnShape)));
        Assert.Equal([true, false], movie.Filters.Cast<SwfDropShadow>().Select(shadow => shadow.IsInner));
        Assert.Single(movie.Tags.OfType<PlaceObject3>());
    }

    [Fact]
    public void A_glow_keeps_its_strength() =>
        Assert.Equal(2, (double)Assert.IsType<SwfGlow>(Assert.Single(new Converted(Wrapped(Filtered(Glow))).Filters)).Strength);

    [Theory]
    [InlineData(0.5, 1 + 1.0 / 11)]
    [InlineData(1.4142135623730951, 3)]
    [InlineData(3.4641016151377544, 7)]
    public void Three_boxes_have_the_variance_of_the_Gaussian(double deviation, double side) =>
        Assert.Equal(
            side, BoxBlur.Like(new(deviation, 0), Transform.Identity, new(10, SwfCompression.None, 0.25))?.Width ?? 0, 6);

    [Fact]
    public void Recolouring_flat_artwork_needs_no_filter_in_any_version()
    {
        var movie = new Converted(Wrapped(Filtered(Swap, TwoColors, "linearRGB")), new() { SwfVersion = 4 });
        movie.AssertAllVector();
        Assert.Empty(movie.Filters);
    }

    [Fact]
    public void Colours_blurred_together_in_linear_light_take_a_bitmap_and_the_warning_says_why()
    {
        new Converted(Wrapped(Filtered(Blur, Box, "linearRGB"))).AssertAllVector();
        var movie = new Converted(Wrapped(Filtered(Blur, TwoColors, "linearRGB")));
        Assert.Single(movie.Bitmaps);
        Assert.Contains("color-interpolation-filters", Assert.Single(movie.Warnings).Message);
    }

    [Theory]
    [InlineData(SpreadShadow, 10)]
    [InlineData(DropShadow, 7)]
    public void Only_the_shadow_is_a_bitmap_where_it_cannot_be_native(string steps, int version)
    {
        var movie = new Converted(Wrapped(Filtered(steps)), new() { SwfVersion = version });
        Assert.Single(movie.Bitmaps);
        Assert.Empty(movie.Filters);
        var fills = movie.Tags.OfType<DefineShape>().SelectMany(shape => shape.Layers).SelectMany(layer => layer.Fills);
        Assert.Contains(new SwfSolidFill(new(0x40, 0x80, 0xc0)), fills);
    }

    [Theory]
    [InlineData(Lighting, 10)]
    [InlineData(SpreadShadow, 10)]
    [InlineData("<feTurbulence baseFrequency='.1'/>", 10)]
    [InlineData(Blur, 6)]
    [InlineData(DropShadow, 6)]
    [InlineData(FigmaInnerShadow, 6)]
    public void Approximation_adds_no_bitmap_and_keeps_the_artwork(string steps, int version)
    {
        var movie = new Converted(Wrapped(Filtered(steps)), Approximate with { SwfVersion = version });
        Assert.Empty(movie.Bitmaps);
        Assert.Contains(movie.Tags, tag => tag is DefineShape);
        Assert.Equal(["approximated"], movie.Warnings.Select(warning => warning.Code).Distinct());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public Task Native_filters_look_as_in_a_browser_at_any_zoom(double scale) => AssertVectorAndFaithful(scale, Row(
        Cell(Blur, TwoColors), Cell(InkscapeShadow), Cell(FigmaShadow + InnerShadowOnShape, TwoColors), Cell(Glow),
        Cell(InkscapeInnerShadow), id => $"<g transform='rotate(30 50 50)'>{Filtered(DropShadow, id: id)}</g>"));

    [Fact]
    public Task Translucent_artwork_casts_the_shadows_that_a_browser_shows() => AssertVectorAndFaithful(1, Row(
        Cell(DropShadow, GlassBox), Cell(FigmaShadow, GlassBox), Cell(FigmaInnerShadow, GlassBox),
        Cell(Swap, TwoColors + GlassBox),
        Cell(Blur, $"<g opacity='.5'>{TwoColors}</g>"), id => $"<g opacity='.5'>{Filtered(DropShadow, TwoColors, id: id)}</g>"));

    [Fact]
    public Task Regions_cut_native_filters_as_in_a_browser() => AssertVectorAndFaithful(1, Row(
        id => $"<filter id='{id}'><feGaussianBlur stdDeviation='8'/></filter><g filter='url(#{id})'>{Box}</g>",
        id => $"<filter id='{id}'>{IllustratorShadow}</filter><g filter='url(#{id})'>{Box}</g>",
        Cell("<feOffset width='50'/><feGaussianBlur stdDeviation='4' width='100'/>")));

    [Theory]
    [InlineData(10)]
    [InlineData(8)]
    public Task Bitmaps_look_as_Skia_draws_the_filters(int version) => Look.SwfMatchesSkia(
        Look.Import(Row(Cell(Lighting), Cell(SpreadShadow), Cell(Blur, TwoColors, "linearRGB"),
            id => $"<g transform='rotate(30 50 50)'>{Filtered("<feGaussianBlur stdDeviation='6 1'/>", id: id)}</g>")),
        new() { SwfVersion = version });

    [Fact]
    public Task Shadows_before_filters_existed_look_the_same() => Look.SwfMatchesSkia(
        Look.Import(Row(Cell(FigmaShadow + InnerShadowOnShape), Cell(Glow), Cell(FigmaInnerShadow, GlassBox))),
        new() { SwfVersion = 7 });

    [Fact]
    public Task Before_filters_existed_overlapping_colours_fade_as_vector_pieces()
    {
        var (svg, options) =
            (Row(_ => $"<g opacity='.5'>{TwoColors}</g>", Cell(Swap, TwoColors + GlassBox)), new FlashOptions { SwfVersion = 7 });
        new Converted(svg, options).AssertAllVector();
        return Look.SwfMatchesChromium(svg, options);
    }

    private static Task AssertVectorAndFaithful(double scale, string svg)
    {
        new Converted(svg).AssertAllVector();
        return Look.SwfMatchesChromium(svg, scale: scale);
    }
}
