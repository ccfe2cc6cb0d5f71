using Vector.Core;
using Vector.Import.Svg;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.SvgImport;

public class GeometryTests
{
    [Theory]
    [InlineData("m10 10 10 0 0 10z", "M10 10L20 10L20 20Z")]
    [InlineData("M10 10h10v10H5V0", "M10 10L20 10L20 20L5 20L5 0")]
    [InlineData("M0 0c0 10 10 10 10 0s10-10 10 0", "M0 0C0 10 10 10 10 0C10 -10 20 -10 20 0")]
    [InlineData("M0 0q5 10 10 0t10 0", "M0 0Q5 10 10 0Q15 -10 20 0")]
    [InlineData("M0 0Q5 10 10 0S20 5 20 0", "M0 0Q5 10 10 0C10 0 20 5 20 0")]
    [InlineData("M5 5L9 9zl1 0", "M5 5L9 9ZM5 5L6 5")]
    [InlineData("M0 0a5 5 0 0110 0", "M0 0A5 5 0 0 1 10 0")]
    [InlineData("M0 0A0 5 0 0 1 10 0", "M0 0L10 0")]
    public void Short_forms_of_path_data_equal_the_long_ones(string terse, string plain)
    {
        Assert.Equal(PathParser.Parse(plain, out _), PathParser.Parse(terse, out var isWhole));
        Assert.True(isWhole);
    }

    [Theory]
    [InlineData("M0 0L10 10L20")]
    [InlineData("M0 0L10 10X20 20")]
    [InlineData("M0 0L10 10A5 5 0 2 0 30 30")]
    [InlineData("M0 0L10 10L NaN 3")]
    public void A_path_is_kept_up_to_its_first_error_with_a_warning(string data)
    {
        var result = Load($"<path d='{data}'/>");
        Assert.Equal(new Rect(0, 0, 10, 10), Assert.Single(result.Shapes()).Path.Bounds);
        Assert.Equal("invalid-value", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void A_path_function_that_is_cut_short_draws_nothing() => Assert.Empty(Load("<path style='d: path('/>").Shapes());

    [Theory]
    [InlineData("10 10 0 0 1 60 60", 50, 50, 60, 60)]
    [InlineData("10 10 0 1 1 60 60", 50, 40, 70, 60)]
    [InlineData("10 10 0 1 0 60 60", 40, 50, 60, 70)]
    [InlineData("1 1 0 0 1 70 50", 50, 40, 70, 50)]
    [InlineData("20 10 90 0 0 70 50", 50, 50, 70, 70)]
    public void An_arc_follows_its_flags_and_grows_to_span_its_ends(
        string arc, double left, double top, double right, double bottom) =>
        AssertNear(new(left, top, right, bottom), OnlyShape($"<path d='M50 50A{arc}'/>").Path.Bounds);

    [Theory]
    [InlineData("<circle cx='20' cy='30' r='10%'/>", 10, 20, 30, 40)]
    [InlineData("<ellipse cx='20' cy='30' ry='5'/>", 15, 25, 25, 35)]
    [InlineData("<line x2='7' y1='9' stroke='red'/>", 0, 0, 7, 9)]
    [InlineData("<polygon points='1,2 30,4 5,60 99'/>", 1, 2, 30, 60)]
    [InlineData("<circle r='1' style='r: 5px; cx: 5px'/>", 0, -5, 10, 5)]
    [InlineData("<path d='M0 0h1v1' style='d: path(\"M1 2h3v4\")'/>", 1, 2, 4, 6)]
    public void Shapes_have_their_outlines(string shape, double left, double top, double right, double bottom) =>
        AssertNear(new(left, top, right, bottom), OnlyShape(shape).Path.Bounds);

    [Theory]
    [InlineData("transform='translate(5) scale(2,3)'", 5, 0, 25, 30)]
    [InlineData("transform='rotate(90 10 10)'", 10, 0, 20, 10)]
    [InlineData("transform='skewX(45)'", 0, 0, 20, 10)]
    [InlineData("transform='matrix(1 0 0-1 0 50)'", 0, 40, 10, 50)]
    [InlineData("transform=''", 0, 0, 10, 10)]
    [InlineData("transform='scale(2) nonsense'", 0, 0, 10, 10)]
    [InlineData("transform='scale(9)' style='transform: translate(50%, 1em)'", 50, 16, 60, 26)]
    [InlineData("style='transform: rotate(.5turn); transform-origin: center'", 90, 90, 100, 100)]
    [InlineData("x='20' style='transform: scale(2); transform-origin: bottom right; transform-box: fill-box'", 10, -10, 30, 10)]
    public void Transforms_move_a_square(string attributes, double left, double top, double right, double bottom) =>
        AssertNear(new(left, top, right, bottom), OnlyShape($"<rect width='10' height='10' {attributes}/>").Path.Bounds);

    [Theory]
    [InlineData("", 10, 0, 30, 20)]
    [InlineData("none", 0, 0, 40, 20)]
    [InlineData("xMaxYMin", 20, 0, 40, 20)]
    [InlineData("xMinYMax slice", 0, -20, 40, 20)]
    public void A_view_box_is_fitted_as_its_aspect_ratio_says(
        string ratio, double left, double top, double right, double bottom) => AssertNear(
        new(left, top, right, bottom),
        OnlyShape($"<svg width='40' height='20' viewBox='0 0 10 10' preserveAspectRatio='{ratio}'>{Square}</svg>").Path.Bounds);

    [Theory]
    [InlineData("width='1in' height='48pt'", 96, 64)]
    [InlineData("viewBox='5 5 30 20'", 30, 20)]
    [InlineData("viewBox='0 0 30 20' width='60'", 60, 40)]
    [InlineData("viewBox='0 0 30 20' width='100%' height='100%'", 30, 20)]
    [InlineData("", 52, 42)]
    [InlineData("width='200' viewBox=''", 200, 42)]
    public void The_stage_has_the_declared_size_or_else_that_of_the_ink(string attributes, double width, double height)
    {
        var document =
            LoadFile($"<svg {attributes}><rect x='10' width='40' height='40' stroke='red' stroke-width='4'/></svg>").Document;
        AssertNear(new(0, 0, width, height), document.Stage);
    }

    [Fact]
    public void A_drawing_with_no_room_is_blank_with_a_warning()
    {
        var result = LoadFile($"<svg width='0' height='0'>{Square}</svg>");
        Assert.Empty(result.Shapes());
        Assert.Equal("empty-stage", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void The_outermost_element_turns_about_the_middle_of_the_stage() => AssertNear(
        new(20, 20, 40, 40),
        LoadFile($"<svg width='40' height='40' viewBox='0 0 20 20' transform='rotate(180)'>{Square}</svg>")
            .Shapes()[0].Path.Bounds);
}
