using Vector.Core;
using static Vector.Tests.Filters.FilterSamples;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.Filters;

public class FilterImportTests
{
    private const string Target = "<rect x='20' y='10' width='50' height='20' filter='url(#f)'/>";

    [Fact]
    public void The_default_region_is_a_tenth_larger_than_the_object_on_every_side() =>
        AssertNear(new(15, 8, 75, 32), FilterOf($"<filter id='f'>{Blur}</filter>{Target}").Region);

    [Fact]
    public void Primitive_units_may_be_shares_of_the_object()
    {
        var step = FilterOf($"""
            <filter id='f' primitiveUnits='objectBoundingBox'><feOffset dx='.1' dy='.5' x='.5' width='20%'/></filter>{Target}
            """).Steps[0];
        Assert.Equal(new OffsetEffect(new(5, 10)), step.Effect);
        AssertNear(new(45, 8, 55, 32), step.Subregion);
    }

    [Fact]
    public void An_input_is_the_latest_result_of_its_name_or_else_the_previous_step()
    {
        var filter = FilterOf($"""
            <filter id='f'><feOffset result='a'/><feOffset result='a'/><feOffset/><feBlend in='a' in2='unknown'/></filter>{Target}
            """);
        Assert.Equal([new(1), new(2)], filter.Steps[3].Inputs);
    }

    [Fact]
    public void A_filter_takes_its_steps_from_the_one_that_it_refers_to() => Assert.Equal(
        new BlurEffect(new(4, 4)),
        FilterOf($"<filter id='base'>{Blur}</filter><filter id='f' href='#base'/>{Target}").Steps[0].Effect);

    [Fact]
    public void Equal_filters_are_equal_values() =>
        Assert.Equal(FilterOf(Filtered(FigmaShadow)), FilterOf(Filtered(FigmaShadow, id: "g")));

    [Theory]
    [InlineData("brightness(50%)", 0x204060)]
    [InlineData("contrast(0)", 0x808080)]
    [InlineData("invert()", 0xbf7f3f)]
    [InlineData("grayscale(7)", 0x777777)]
    [InlineData("sepia(1)", 0xa08e6f)]
    [InlineData("opacity(.5)", 0x9fbfdf)]
    [InlineData("HUE-ROTATE(.5turn)", 0xae6e2e)]
    [InlineData("brightness(0) invert(.25)", 0x404040)]
    public void Functions_apply_in_order(string functions, int expected) =>
        AssertColor(expected, ColorAt($"<g style='filter:{functions}'>{Box}</g>", 50, 50));

    [Fact]
    public void A_shadow_function_takes_the_current_colour_and_font() => Assert.Equal(
        new DropShadowEffect(new(10, 2), new(3, 3), Red),
        FilterOf($"<g color='red' font-size='10' filter='drop-shadow(1em 2px 3px)'>{Box}</g>").OnlyEffect);

    [Theory]
    [InlineData("blur(-1px)")]
    [InlineData("blur(5%)")]
    [InlineData("invert() hue-rotate(90)")]
    [InlineData("drop-shadow(1px)")]
    [InlineData("sharpen(2)")]
    public void One_invalid_function_voids_the_list_with_a_warning(string functions)
    {
        var content = $"<g filter='{functions}'>{Box}</g>";
        Assert.Equal("invalid-value", Assert.Single(Load(content).Diagnostics).Code);
        AssertColor(0x4080c0, ColorAt(content, 50, 50));
    }

    [Fact]
    public void A_missing_filter_hides_its_element_with_a_warning()
    {
        var result = Load(Target);
        Assert.Empty(result.Shapes());
        Assert.Equal("broken-reference", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void A_filter_can_make_something_of_an_empty_group() =>
        AssertColor(0x000000, ColorAt(Filtered("<feFlood/>", ""), 5, 5));

    [Fact]
    public void An_image_of_the_filtered_element_itself_is_cut_short() => Assert.Contains(
        Load("<filter id='f'><feImage href='#r'/></filter><rect id='r' width='9' height='9' filter='url(#f)'/>").Diagnostics,
        warning => warning.Code == "circular-reference");

    [Fact]
    public void Filters_past_the_pixel_limit_are_refused()
    {
        var content = Filtered("<feTurbulence baseFrequency='.1' numOctaves='4'/>");
        Assert.Empty(Load(content, new() { FilterPixels = 1_000_000 }).Diagnostics);
        Assert.Contains(
            "filter-pixels", Assert.Throws<VectorException>(() => Load(content, new() { FilterPixels = 100_000 })).Message);
    }

    [Theory]
    [InlineData("<feGaussianBlur stdDeviation='1e30'/>")]
    [InlineData("<feOffset dx='1e30'/>")]
    [InlineData("<feMorphology radius='1e30'/>")]
    [InlineData("<feDropShadow dx='-1e30' stdDeviation='1e-30'/><feOffset dx='1e30'/>")]
    [InlineData("<feFlood x='-1e14' y='-1e14' width='1e14' height='1e14' flood-opacity='.001'/><feTile/>")]
    [InlineData("<feTurbulence baseFrequency='1e30' numOctaves='1e9' seed='1e9'/><feComposite in2='SourceAlpha' operator='in'/>")]
    public void Absurd_numbers_leave_the_rest_of_the_drawing_alone(string steps)
    {
        var document = Load($"""
            <filter id='f' x='-1e13' y='-1e13' width='1e14' height='1e14'>{steps}</filter><g filter='url(#f)'>{Box}</g>
            <rect width='9' height='9' fill='red'/>
            """).Document;
        var picture = Look.InSkia(document);
        Assert.Equal((Red, Color.White), (picture.ColorAt(5, 5), picture.ColorAt(95, 95)));
        Assert.Contains(new Converted(document).Tags, tag => tag is Vector.Swf.DefineShape);
    }

    [Fact]
    public void Steps_that_each_read_the_last_twice_do_not_multiply()
    {
        var document =
            Load(Filtered(string.Concat(Enumerable.Repeat("<feMerge><feMergeNode/><feMergeNode/></feMerge>", 60)))).Document;
        AssertColor(0x4080c0, Look.InSkia(document).ColorAt(50, 50));
        Assert.Single(new Converted(document).Bitmaps);
    }

    [Fact]
    public void Filters_inside_filters_do_not_multiply()
    {
        var echo = Filtered("<feOffset dx='1'/><feMerge><feMergeNode/><feMergeNode in='SourceGraphic'/></feMerge>", "");
        var nest =
            string.Concat(Enumerable.Repeat("<g filter='url(#f)'>", 40)) + Box + string.Concat(Enumerable.Repeat("</g>", 40));
        Assert.Equal("bitmap", Assert.Single(new Converted(Wrapped(echo + nest)).Warnings).Code);
    }

    private static Filter FilterOf(string content) =>
        Assert.Single(Load(content).Document.Frames[0].Layers.SelectMany(FiltersIn));

    private static IEnumerable<Filter> FiltersIn(Node node) =>
        node is Group group ? group.Filter is { } filter ? [filter] : group.Children.SelectMany(FiltersIn) : [];
}
