using Vector.Core;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.SvgImport;

public class PaintingTests
{
    private const string Stops = "<stop stop-color='red'/><stop offset='100%' stop-color='blue'/>";

    [Fact]
    public void A_gradient_takes_what_it_lacks_from_its_template_but_no_coordinates_from_another_kind()
    {
        var shape = OnlyShape($"""
            <radialGradient id="base" y2="1" spreadMethod="reflect">{Stops}</radialGradient>
            <linearGradient id="it" href="#base" x2="50%"/>
            <rect x="10" y="10" width="40" height="20" fill="url('#it')"/>
            """);
        var gradient = Assert.IsType<Gradient>(shape.Fill);
        Assert.Equal(new Point(30, 10), gradient.Transform.Apply(new Point(1, 0)));
        Assert.Equal((Spread.Reflect, Blue), (gradient.Spread, gradient.Stops[1].Color));
    }

    [Fact]
    public void Stops_are_clamped_and_never_go_back()
    {
        var shape = OnlyShape("""
            <linearGradient id="it"><stop offset="-1"/><stop offset=".6"/><stop offset=".2"/><stop offset="7"/></linearGradient>
            <circle r="5" fill="url(#it)"/>
            """);
        Assert.Equal([0, 0.6, 0.6, 1], Assert.IsType<Gradient>(shape.Fill).Stops.Select(stop => stop.Offset));
    }

    [Fact]
    public void A_gradient_can_mix_light_rather_than_sRGB()
    {
        var shape = OnlyShape(
            $"<linearGradient id='it' color-interpolation='linearRGB'>{Stops}</linearGradient><circle r='5' fill='url(#it)'/>");
        Assert.Equal(new Color(188, 0, 188), Assert.IsType<Gradient>(shape.Fill).ColorAt(0.5));
    }

    [Theory]
    [InlineData("<circle r='5' fill='url(#gone) blue'/>")]
    [InlineData($"<linearGradient id='it'>{Stops}</linearGradient><path d='M0 0h9' fill='url(#it) blue'/>")]
    [InlineData($"<radialGradient id='it' r='0'>{Stops}</radialGradient><circle r='5' fill='url(#it)'/>")]
    public void A_paint_that_cannot_be_laid_out_is_a_flat_color(string content) =>
        Assert.Equal(Blue, OnlyShape(content).FlatFill());

    [Fact]
    public void Dashes_are_measured_in_the_paths_own_length()
    {
        var stroke =
            OnlyShape("<path d='M0 0h30v20' stroke='red' pathLength='5' stroke-dasharray='1, 2' stroke-dashoffset='.5'/>").Stroke;
        Assert.Equal(new Stroke(Red) { Dashes = [10, 20], DashOffset = 5 }, stroke);
    }

    [Fact]
    public void Paint_order_can_put_the_stroke_beneath_the_fill() => Assert.Equal(
        Blue, ColorAt("<rect width='20' height='20' fill='blue' stroke='red' stroke-width='8' paint-order='stroke'/>", 18, 10));

    [Fact]
    public void A_non_scaling_stroke_keeps_its_width_in_each_use()
    {
        const string Content = """
            <defs><path id="it" d="M5 0v50" stroke="red" stroke-width="4" vector-effect="non-scaling-stroke"/></defs>
            <use href="#it"/><use href="#it" transform="scale(10 1)"/>
            """;
        Assert.Equal((Red, Color.White), (ColorAt(Content, 51, 9), ColorAt(Content, 53, 9)));
    }

    [Fact]
    public void Markers_stand_at_the_vertices_and_not_where_an_arc_is_cut_into_curves()
    {
        var shapes = Load("""
            <marker id="it" overflow="visible"><circle r="1"/></marker>
            <path d="M10 50A20 20 0 1 1 50 50L90 90" fill="none" style="marker: url(#it)"/>
            """).Shapes();
        Assert.Equal([new(10, 50), new(50, 50), new Point(90, 90)], shapes.Select(shape => shape.Path.Bounds.Center));
    }

    [Fact]
    public void A_marker_turns_with_its_path_and_borrows_its_stroke()
    {
        var shapes = Load("""
            <marker id="it" orient="auto-start-reverse" refY="1"><rect width="3" height="2" fill="context-stroke"/></marker>
            <path d="M20 20v30" stroke="red" stroke-width="2" marker-start="url(#it)"/>
            <path d="M60 20v30" stroke="blue" marker-end="url(#it)"/>
            """).Shapes();
        AssertNear(new(18, 14, 22, 20), shapes[1].Path.Bounds);
        AssertNear(new(59, 50, 61, 53), shapes[3].Path.Bounds);
        Assert.Equal((Red, Blue), (shapes[1].FlatFill(), shapes[3].FlatFill()));
    }

    [Fact]
    public void A_borrowed_gradient_spans_all_that_is_used()
    {
        var shapes = Load($"""
            <linearGradient id="ramp">{Stops}</linearGradient>
            <defs><g id="it" fill="context-fill">{Square}<g transform="translate(30)">{Square}</g></g></defs>
            <use href="#it" fill="url(#ramp)"/>
            """).Shapes();
        Assert.Equal([40, 40], shapes.Select(shape => Assert.IsType<Gradient>(shape.Fill).Transform.Apply(new Point(1, 0)).X));
    }

    [Theory]
    [InlineData("<clipPath id='it'><rect width='50' height='100' fill='none' opacity='0'/></clipPath>", "clip-path='url(#it)'")]
    [InlineData(
        "<clipPath id='it' clipPathUnits='objectBoundingBox'><rect width='.5' height='1'/></clipPath>", "clip-path='url(#it)'")]
    [InlineData(
        $"<clipPath id='it'>{Square}<circle r='200' clip-path='inset(0 50% 0 0) view-box'/></clipPath>", "clip-path='url(#it)'")]
    [InlineData("", "style='clip-path: polygon(0 0, 50% 0, 50% 100%, 0 100%)'")]
    [InlineData("", "style='clip-path: circle(50px at left)'")]
    [InlineData("<mask id='it' x='0' width='50%'><rect width='100' height='100' fill='white'/></mask>", "mask='url(#it)'")]
    [InlineData("<mask id='it' mask-type='alpha' mask='url(#it)'><rect width='50' height='100'/></mask>", "mask='url(#it)'")]
    public void A_clip_or_a_mask_leaves_the_left_half(string definitions, string attributes)
    {
        var picture = Look.InSkia(Load($"{definitions}<rect width='100' height='100' fill='red' {attributes}/>").Document);
        Assert.Equal((Red, Color.White), (picture.ColorAt(47, 50), picture.ColorAt(52, 50)));
    }

    [Theory]
    [InlineData("<clipPath id='it'/>", "clip-path")]
    [InlineData("<mask id='it'/>", "mask")]
    public void An_empty_clip_or_mask_hides_everything(string definition, string property) =>
        Assert.Empty(Load($"{definition}<circle r='5' {property}='url(#it)'/>").Shapes());

    [Fact]
    public Task Patterns_gradients_markers_and_viewports_look_as_in_a_browser() => Look.SvgMatchesChromium(Wrapped($"""
        <pattern id="checks" width=".25" height=".25" viewBox="0 0 2 2"><path d="M0 0h1v2h1V1H0z" fill="teal"/></pattern>
        <radialGradient id="glow" fx=".3" fr=".1" r=".3" spreadMethod="reflect" gradientTransform="skewX(10)">{Stops}
        </radialGradient>
        <marker id="tip" viewBox="0 0 10 10" refX="5" refY="5" orient="auto"><path d="M0 0L10 5 0 10z" fill="context-stroke"/>
        </marker>
        <rect x="4" y="4" width="40" height="40" rx="6" fill="url(#checks)"/>
        <circle cx="72" cy="24" r="20" fill="url(#glow)" fill-opacity=".8"/>
        <path d="M10 90Q15 55 30 65T45 60L40 90z" fill="none" stroke="green" stroke-width="3" style="marker: url(#tip)"/>
        <svg x="55" y="55" width="40" height="30" viewBox="0 0 9 9" preserveAspectRatio="xMidYMin slice">
        <circle cx="5" cy="5" r="5"/></svg>
        """), scale: 4);
}
