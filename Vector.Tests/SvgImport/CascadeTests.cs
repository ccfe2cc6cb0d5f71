using Vector.Core;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.SvgImport;

public class CascadeTests
{
    private const string Family = """
        <g id="top" class="outer" xml:lang="en-GB">
          <rect id="a" class="one two" data-kind="big-box" width="1" height="1"/>
          <circle id="b" class="md:wide" r="1"/>
          <g><rect id="c" class="two" width="1" height="1"/></g>
          <rect id="d" width="1" height="1"/>
        </g>
        """;

    [Theory]
    [InlineData("rect", "acd")]
    [InlineData("#b, .one", "ab")]
    [InlineData("rect.two.one", "a")]
    [InlineData(".outer .two", "ac")]
    [InlineData(".outer>.two", "a")]
    [InlineData("svg > g g > *", "c")]
    [InlineData("#a + *", "b")]
    [InlineData("circle ~ rect", "d")]
    [InlineData("[data-kind]", "a")]
    [InlineData("[data-kind|=big]", "a")]
    [InlineData("[data-kind$='BOX' i]", "a")]
    [InlineData("[class~=two]", "ac")]
    [InlineData("[class^=tw], [class*='d:w']", "bc")]
    [InlineData(@".md\:wide", "b")]
    [InlineData("rect:first-child", "ac")]
    [InlineData("rect:last-of-type", "cd")]
    [InlineData("rect:only-child", "c")]
    [InlineData("#top > :nth-child(even)", "bd")]
    [InlineData("#top > :nth-last-child(-n + 2)", "cd")]
    [InlineData("rect:not(.one, #d)", "c")]
    [InlineData(":root :is(circle, #d):lang(en)", "bd")]
    [InlineData("rect:hover, circle", "b")]
    [InlineData("rect >, circle", "")]
    public void A_selector_picks_its_elements(string selector, string expected)
    {
        var shapes = Load($"<style>{selector} {{ fill: red }}</style>{Family}").Shapes();
        Assert.Equal(expected, string.Concat("abcd".Where((_, index) => shapes[index].FlatFill() == Red)));
    }

    [Theory]
    [InlineData("rect { fill: red }", "fill='blue'")]
    [InlineData("#it { fill: red } .it.it { fill: blue }", "")]
    [InlineData(".it { fill: blue } .it { fill: red }", "")]
    [InlineData("#it { fill: blue }", "style='fill: red'")]
    [InlineData("rect { fill: red ! IMPORTANT }", "style='fill: blue'")]
    [InlineData("#it { fill: blue !important }", "style='fill: red !important; fill: blue'")]
    [InlineData(":where(#it) { fill: blue } rect { fill: red }", "")]
    [InlineData("rect { fill: red; fill: nonsense }", "")]
    [InlineData("g { fill: red }", "fill='nonsense'")]
    [InlineData("g { fill: red } rect { fill: inherit }", "fill='blue'")]
    [InlineData("g { fill: currentColor; color: blue }", "color='red'")]
    [InlineData("/* } */ rect { content: '};'; FILL: /* blue */ Red }", "")]
    [InlineData("@font-face { src: url(a;b) } @charset 'x'; rect { fill: red", "")]
    [InlineData("@media screen and (min-width: 50px) { rect { fill: red } } @media print { rect { fill: blue } }", "")]
    [InlineData("rect { fill: red } @media (prefers-color-scheme: dark), (max-width: 50px) { rect { fill: blue } }", "")]
    [InlineData(":root { --ink: blue } g { --ink: red }", "fill='var(--ink)'")]
    [InlineData("g { --full: 255; --ink: rgb(var(--full), 0, 0) } rect { --full: 0; fill: var(--ink) }", "")]
    [InlineData("g { --a: var(--b); --b: var(--a) }", "style='fill: var(--a, var(--missing, red))'")]
    [InlineData("g { fill: red } rect { fill: blue; fill: var(--missing) }", "")]
    public void The_declaration_that_should_win_does(string sheet, string attributes) => Assert.Equal(
        Red, OnlyShape($"<g><rect id='it' class='it' width='1' height='1' {attributes}/></g><style>{sheet}</style>").FlatFill());

    [Theory]
    [InlineData("<circle r='calc(50% - 2px)'/>")]
    [InlineData("<circle r='1' style='fill: rgb(from red r g 0); opacity: 1'/>")]
    [InlineData("<style>g { stroke-width: max(1px, 1%) }</style>")]
    [InlineData("<style>g { opacity: 1; rect { fill: red } }</style>")]
    [InlineData("<g style='rotate: 20deg; text-shadow: none; -x-scale: 2'/>")]
    public void What_only_a_browser_would_apply_gives_a_warning(string content) =>
        Assert.Equal("unsupported", Assert.Single(Load(content).Diagnostics).Code);

    [Fact]
    public void Ems_are_inherited_as_the_pixels_that_they_were_where_they_were_written() => Assert.Equal(
        20, OnlyShape("<g font-size='10' stroke-width='2em'><path font-size='300%' stroke='red' d='M0 0h9'/></g>").Stroke?.Width);

    [Fact]
    public void An_element_tries_only_the_rules_of_its_own_classes()
    {
        // Trying all of them would take four million steps, which the limit would refuse.
        var numbers = Enumerable.Range(0, 2000).ToList();
        var sheet = string.Concat(numbers.Select(number => $".st{number}{{fill:#{number:x6}}}"));
        var squares = string.Concat(numbers.Select(number => $"<rect class='st{number}' width='1' height='1'/>"));
        var shapes = Load($"<style>{sheet}</style>{squares}", new() { Elements = 2100 }).Shapes();
        Assert.Equal(numbers.Select(Color.FromRgb), shapes.Select(shape => shape.FlatFill()));
    }
}
