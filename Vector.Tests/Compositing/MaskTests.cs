using Vector.Core;
using static Vector.Tests.Filters.FilterSamples;

namespace Vector.Tests.Compositing;

public class MaskTests
{
    private const string White = "<circle cx='50' cy='50' r='22' fill='#fff'/>";
    private const string Hole = "<circle cx='55' cy='50' r='9'/>";
    private const string Ramp = "<linearGradient id='ramp'><stop/><stop offset='1' stop-color='#fff'/></linearGradient>";
    private const string Graded = Ramp + "<rect x='20' y='35' width='60' height='50' fill='url(#ramp)'/>";
    private const string Soft = "<circle cx='50' cy='50' r='18' fill='#fff' filter='blur(4px)'/>";

    private static readonly RenderContext Context = new(new(), new("test"), default);
    private static readonly Node Blue = new Shape(PathData.Rectangle(new(0, 0, 10, 10))) { Fill = Color.FromRgb(0x0000ff) };

    [Fact]
    public void A_mask_of_one_grey_is_a_clip_with_that_opacity()
    {
        var disc = new Shape(PathData.Circle(new(5, 5), 4)) { Fill = Color.FromRgb(0x333333) };
        Assert.Equal(new Group(Blue) { Clip = new(disc.Path), Opacity = 0.2 }, Lower(new(disc)));
    }

    [Fact]
    public void A_gradient_mask_over_a_flat_fill_is_a_gradient()
    {
        var ramp = Gradient.Linear(new(0, 0), new(10, 0), new(0, Color.Black), new(1, Color.White));
        var lowered = Lower(new(new Shape(PathData.Rectangle(new(0, 0, 10, 10))) { Fill = ramp }));
        var patch = Assert.Single(FlatArt.Roughly(Assert.IsType<Group>(lowered), Context));
        Assert.Equal(ramp with { Stops = [new(0, new(0, 0, 255, 0)), new(1, new(0, 0, 255))] }, patch.Paint);
    }

    [Fact]
    public Task Hard_and_graded_masks_stay_vector_and_look_as_in_a_browser()
    {
        var svg = Row(
            Masked(White), Masked(White + Hole), Masked(White + Hole, "alpha"), Masked(Graded), Masked(Graded, artwork: Box),
            Masked("<path d='M20 20 80 80' stroke='#999' stroke-width='14'/>"));
        new Converted(svg).AssertAllVector();
        return Look.SwfMatchesChromium(svg);
    }

    [Fact]
    public Task Any_other_mask_is_a_bitmap_of_its_own_artwork()
    {
        var svg = Row(Masked(Soft), Masked(Graded + Hole));
        Assert.Equal(2, new Converted(svg).Bitmaps.Count);
        return Look.SwfMatchesChromium(svg);
    }

    [Fact]
    public async Task An_approximated_soft_mask_is_a_clip()
    {
        var options = new Export.Flash.FlashOptions { Fallback = Fallback.Approximate };
        var soft = Look.Import(Row(Masked(White.Replace("/>", " filter='blur(2px)'/>", StringComparison.Ordinal))));
        Assert.Equal("approximated", Assert.Single(new Converted(soft, options).Warnings).Code);
        Look.Same(Look.InSkia(Look.Import(Row(Masked(White)))), await Look.InRuffle(Look.Swf(soft, options)));
    }

    private static Node? Lower(Mask mask) => MaskLowering.Exactly(mask, Blue, Context);

    private static Func<string, string> Masked(string mask, string kind = "luminance", string artwork = TwoColors) =>
        id => $"<mask id='{id}' style='mask-type:{kind}'>{mask}</mask><g mask='url(#{id})'>{artwork}</g>";
}
