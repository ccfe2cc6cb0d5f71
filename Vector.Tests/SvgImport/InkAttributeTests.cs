using Vector.Core;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.SvgImport;

public class InkAttributeTests
{
    private static readonly ValueList<GradientStop> RedToBlue = [new(0, Red), new(1, Blue)];
    private static readonly Shape Plain = new(PathData.Rectangle(new(20, 10, 60, 30))) { Fill = Color.Black };
    private static readonly Transform OverBox = Transform.FromPoints(new(20, 10), new(60, 10), new(20, 30));
    private static readonly Bitmap Checks = Bitmap.Create(2, 2, (x, y) => x == y ? Color.Black : Color.White);

    private static readonly Dictionary<string, Paint> Fills = new()
    {
        ["flat rgb(255, 0, 0)"] = Red,
        ["linear red blue"] = Gradient.Linear(new(20, 20), new(60, 20), RedToBlue),
        ["LINEAR red #00f mirrored at 0,0 50%,100%"] = Gradient.Linear(default, new(40, 30), RedToBlue) with
        {
            Spread = Spread.Reflect,
        },
        ["linear red blue stops 25% .5"] = Gradient.Linear(new(20, 20), new(60, 20), new(0.25, Red), new(0.5, Blue)),
        ["circular red blue"] = Gradient.Circular(new(40, 20), 20, RedToBlue),
        ["elliptical red blue"] = Gradient.Elliptical(new(40, 20), new(60, 20), new(40, 30), RedToBlue),
        ["conical red blue"] = Gradient.Conical(new(40, 20), new(60, 20), RedToBlue),
        ["diamond red blue"] = Gradient.Diamond(new(40, 20), new(60, 20), new(40, 30), RedToBlue),
        ["three-color red blue white"] = new CornerGradient(OverBox, Red, Blue, Color.White),
        ["four-colour red blue white black"] = new CornerGradient(OverBox, Red, Blue, Color.White, Color.Black),
        ["bitmap url(#checks) single"] = new BitmapPaint(Checks, new(20, 10), new(60, 10), new(20, 30)),
        ["bitmap url(#checks) red blue"] = new BitmapPaint(Checks.Contone(Red, Blue), new(20, 10), new(60, 10), new(20, 30))
        {
            Tiling = Tiling.Tiled,
        },
        ["clouds seed 5"] = new BitmapPaint(Bitmap.Clouds(5, 64), new(20, 10), new(60, 10), new(20, 50))
        {
            Tiling = Tiling.Tiled,
        },
        ["noise"] = new BitmapPaint(Bitmap.Noise(0), Transform.Translate(20, 10)) { Tiling = Tiling.Tiled },
    };

    private static readonly Dictionary<string, Node> Effects = new()
    {
        ["v:bevel='round 6'"] = new Bevel(Plain, 6) { Profile = BevelProfile.Round },
        ["v:bevel='half-round 3pt contrast 80% red join round outer elevation 30 light .25turn'"] = new Bevel(Plain, 4)
        {
            Profile = BevelProfile.HalfRound,
            IsOuter = true,
            Join = LineJoin.Round,
            LightAngle = 90,
            LightElevation = 30,
            Contrast = 0.8,
            Fill = Red,
        },
        ["v:shadow='wall 3,-4 blue penumbra 2 darkness 25%'"] = Shadow.Wall(Plain, new(3, -4)) with
        {
            Color = Blue,
            Penumbra = 2,
            Darkness = 0.25,
        },
        ["v:shadow='floor 30 50%'"] = Shadow.Floor(Plain, 30, 0.5),
        ["v:shadow='glow 4'"] = Shadow.Glow(Plain, 4),
        ["v:feather='5'"] = new Feather(Plain, 5),
        ["v:transparency='flat 25%'"] = new Transparency(Plain, Color.Black.Faded(0.75)),
        ["v:transparency='conical 0% 100%'"] =
            new Transparency(Plain, Gradient.Conical(new(40, 20), new(60, 20), new(0, Color.Black), new(1, Color.Transparent))),
        ["v:tint='add 10 -20 30 multiply 1 50% 2 .5'"] = new Group(Plain)
        {
            ColorTransform = new(new(1, 10), new(0.5, -20), new(2, 30), new(0.5)),
        },
        ["v:shadow='glow 4' v:feather='2' v:bevel='flat 1'"] = Shadow.Glow(new Feather(new Bevel(Plain, 1), 2), 4),
        ["v:bevel='none' v:shadow=''"] = Plain,
    };

    public static TheoryData<string> FillValues => [.. Fills.Keys];

    public static TheoryData<string> EffectAttributes => [.. Effects.Keys];

    [Theory]
    [MemberData(nameof(FillValues))]
    public void Each_fill_lies_over_the_bounding_box_unless_it_gives_points(string value) =>
        Assert.Equal(Plain with { Fill = Fills[value] }, Rectangle($"v:fill='{value}'"));

    [Theory]
    [MemberData(nameof(EffectAttributes))]
    public void Each_effect_is_the_node_that_CSharp_would_build(string attributes) =>
        Assert.Equal(Effects[attributes], Rectangle(attributes));

    [Fact]
    public void A_stroke_takes_a_paint_and_a_shape()
    {
        var stroke = Assert.IsType<Shape>(Rectangle("v:stroke='flat red' v:stroke-shape='widths 0 150% .5'")).Stroke;
        Assert.Equal(new Stroke(Red) { Shape = StrokeShape.FromWidths(0, 1.5, 0.5) }, stroke);
    }

    [Fact]
    public void The_nearer_of_fill_and_our_fill_is_inherited()
    {
        var shapes = Load($"""
            <g fill="white" v:fill="flat red">
              {Square} <rect width="1" height="1" fill="blue"/> <rect width="2" height="2" v:fill="none"/> <use href="#far"/>
            </g>
            <defs><rect id="far" width="3" height="3"/></defs>
            """).Shapes();
        Assert.Equal([Red, Blue, Color.White, Red], shapes.Select(shape => shape.FlatFill()));
    }

    [Theory]
    [InlineData("v:bevel='rund 6'", "write flat|round|half-round|frame|mesa|smooth|point|ruffle WIDTH")]
    [InlineData("v:bevel='round'", "a length of 0 or more is missing")]
    [InlineData("v:bevel='round 6 join sharp'", "[join miter|round|bevel]")]
    [InlineData("v:bevel='round 6 contrast 80'", "\"80\" is not a percentage from 0% to 100%")]
    [InlineData("v:shadow='wall 1 2 3'", "\"3\" does not belong there; write wall X Y")]
    [InlineData("v:shadow='floor 90 50%'", "an angle from -85 to 85 degrees")]
    [InlineData("v:feather='1e30'", "\"1e30\" is not a length")]
    [InlineData("v:fill='three-color red blue'", "it needs 3 colours, and has 2")]
    [InlineData("v:fill='linear red blue stops 1 0'", "it needs 2 stops, in ascending order")]
    [InlineData("v:fill='linear red blue at 1,1 1,1'", "its points must lie apart")]
    [InlineData("v:fill='bitmap url(#absent)'", "there is no such <image>")]
    [InlineData("v:transparency='linear red blue'", "it needs at least 2 percentages")]
    [InlineData("v:tint='multiply 1 1'", "multiply needs 3 or 4 numbers")]
    [InlineData("v:bevl='round 6'", "the attributes are v:fill, v:stroke,")]
    public void A_wrong_value_is_ignored_with_its_line_and_what_is_allowed(string attribute, string advice)
    {
        var result = Load($"\n<g {attribute}>\n<rect x='20' y='10' width='40' height='20'/></g>");
        var warning = Assert.Single(result.Diagnostics);
        Assert.Equal(("bad-ink", 2), (warning.Code, warning.Line));
        Assert.Contains(advice, warning.Message);
        Assert.Equal([Plain], result.Shapes());
    }

    [Fact]
    public void The_namespace_counts_and_not_the_prefix()
    {
        Assert.IsType<Feather>(Rectangle("xmlns:ink='urn:vector:ink' ink:feather='2'"));
        Assert.Equal(Plain, Rectangle("xmlns:v='urn:another' v:feather='2'"));
    }

    [Fact]
    public void Fractals_count_towards_the_limit_on_pixels()
    {
        var error = Assert.Throws<VectorException>(
            () => Load("<rect width='9' height='9' v:fill='noise'/>", new() { ImagePixels = 1000 }));
        Assert.Contains("image-pixels", error.Message);
    }

    private static Node Rectangle(string attributes)
    {
        var result = Load($"""
            <defs><image id="checks" href="data:image/png;base64,{Convert.ToBase64String(Checks.ToPng())}"/></defs>
            <rect x="20" y="10" width="40" height="20" {attributes}/>
            """);
        Assert.Empty(result.Diagnostics);
        return Assert.Single(result.Document.Frames[0].Layers);
    }
}
