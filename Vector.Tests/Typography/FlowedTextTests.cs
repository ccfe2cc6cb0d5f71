using Vector.Core;

namespace Vector.Tests.Typography;

public sealed class FlowedTextTests : IDisposable
{
    private const string Frame = "<rect x='10' y='20' width='40' height='60'/>";

    private readonly FontFolder fonts = new(new TestFont());

    public void Dispose() => fonts.Dispose();

    [Theory]
    [InlineData("<flowPara>abc def ghi</flowPara>", "abc def|ghi")]
    [InlineData("<flowPara>abcde-ghijk</flowPara>", "abcde-|ghijk")]
    [InlineData("<flowPara>abcdeghijkl</flowPara>", "abcdeghi|jkl")]
    [InlineData("<flowDiv><flowPara>a<flowSpan>b</flowSpan></flowPara><flowPara>c</flowPara></flowDiv>", "ab|c")]
    [InlineData("<flowPara><flowLine>a</flowLine>b</flowPara>", "a|b")]
    public void Lines_break_to_fit_the_frame(string paragraphs, string lines) =>
        Assert.Equal(lines, string.Join('|', Flow(paragraphs).Lines().Select(line => line.Letters())));

    [Fact]
    public void Lines_are_a_line_height_apart_and_an_empty_paragraph_takes_one() =>
        Assert.Equal([33, 73], Flow("<flowPara>a</flowPara><flowPara/><flowPara>b</flowPara>").Whole().Ys());

    [Theory]
    [InlineData("start", 10, 20)]
    [InlineData("center", 22.5, 32.5)]
    [InlineData("end", 35, 45)]
    [InlineData("justify", 10, 45)]
    public void Lines_are_aligned(string alignment, double first, double last)
    {
        var xs = Flow($"<flowPara style='text-align: {alignment}'>a b abcdeg</flowPara>").Lines()[0].Xs();

        Assert.Equal((first, last), (xs[0], xs[^1]));
    }

    [Fact]
    public void Lines_follow_the_sides_of_a_shape_and_go_on_in_the_next()
    {
        var result = Flow(
            "<flowPara>a</flowPara><flowPara>b</flowPara>", "<path d='M0 0H100V30H30z'/><rect x='200' width='50' height='50'/>");

        Assert.Equal([19.8, 200], result.Whole().Xs());
    }

    [Fact]
    public void Text_that_does_not_fit_is_left_out_with_a_warning()
    {
        var result = Flow("<flowPara>abcde abcde abcde abcde</flowPara>");

        Assert.Equal((3, "text-overflow"), (result.Lines().Length, Assert.Single(result.Diagnostics).Code));
    }

    [Fact]
    public void A_shape_to_flow_around_gives_a_warning()
    {
        var result = Flow($"<flowRegionExclude>{Frame}</flowRegionExclude><flowPara>a</flowPara>");

        Assert.Equal(("a", "unsupported"), (result.Whole().Letters(), Assert.Single(result.Diagnostics).Code));
    }

    [Fact]
    public void The_empty_frames_that_Inkscape_leaves_behind_give_no_warning() =>
        Assert.Empty(Flow("<flowPara/>", "<rect/>").Diagnostics);

    private ImportResult Flow(string paragraphs, string region = Frame) =>
        fonts.Import(
            $"<flowRoot style='font-size: 10px; line-height: 200%'><flowRegion>{region}</flowRegion>{paragraphs}</flowRoot>");
}
