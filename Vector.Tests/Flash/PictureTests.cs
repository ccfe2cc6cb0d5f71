using Vector.Core;
using Vector.Swf;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.Flash;

public class PictureTests
{
    public static MatrixTheoryData<string, int> InEachVersion => new(Pictures.All.Keys, [4, 10]);

    [Theory]
    [MemberData(nameof(InEachVersion))]
    public Task The_player_shows_what_a_browser_does(string picture, int version) =>
        Look.SwfMatchesChromium(Wrapped(Pictures.All[picture]), new() { SwfVersion = version });

    [Theory]
    [MemberData(nameof(InEachVersion))]
    public void It_stays_vector_and_uses_only_what_the_version_has(string picture, int version)
    {
        var converted = new Converted(Wrapped(Pictures.All[picture]), new() { SwfVersion = version });
        converted.AssertAllVector();
        Assert.Empty(converted.Movie.FindProblems());
    }

    [Fact]
    public async Task A_focus_beyond_the_rim_takes_a_bitmap_or_is_brought_inside()
    {
        await Look.SwfMatchesChromium(Wrapped(Pictures.Cone));
        var approximate = new Converted(Wrapped(Pictures.Cone), new() { Fallback = Fallback.Approximate });
        Assert.IsType<SwfGradientFill>(Assert.Single(approximate.Tags.OfType<DefineShape>()).Layers[0].Fills[0]);
    }

    [Fact]
    public async Task A_hairline_has_no_gaps_and_the_right_amount_of_ink()
    {
        var line = new Shape(PathData.Polygon(new(0, 10), new(512, 30), new(512, 99))) { Stroke = new(Color.Black, 0.2) };
        var picture = await Look.InRuffle(Look.Swf(new(512, 32, line)));
        double InkOfColumn(int x) => Enumerable.Range(0, 32).Sum(y => 1 - picture.ColorAt(x, y).R / 255.0);
        Assert.All(Enumerable.Range(200, 300), x => Assert.InRange(InkOfColumn(x), 0.1, 0.35));
    }

    [Fact]
    public Task A_small_icon_stays_smooth_at_twenty_times_its_size() => Look.SwfMatchesChromium(
        """
        <svg xmlns='http://www.w3.org/2000/svg' width='24' height='24'>
          <circle cx='12' cy='12' r='10.33' fill='teal'/><circle cx='8.12' cy='7.77' r='.83' fill='gold'/>
          <path d='M6.53 12.51l3.62 3.63c2-3.6 4.4-6.3 7.43-8.17' fill='none' stroke='#fff' stroke-width='1.7'/>
        </svg>
        """,
        scale: 20);

    [Theory]
    [InlineData(4)]
    [InlineData(10)]
    public Task Clips_nest_deeper_than_a_players_stencil(int version)
    {
        const int Depth = 300;
        var clips = Enumerable.Range(0, Depth).Select(index => FormattableString.Invariant(
            $"<clipPath id='c{index}'><circle cx='{40 + index / 15.0}' r='40'/></clipPath><g clip-path='url(#c{index})'>"));
        var content = $"{string.Concat(clips)}<rect width='100' height='100'/>{string.Concat(Enumerable.Repeat("</g>", Depth))}";
        return Look.SwfMatchesSkia(Look.Import(Wrapped(content)), new() { SwfVersion = version });
    }
}
