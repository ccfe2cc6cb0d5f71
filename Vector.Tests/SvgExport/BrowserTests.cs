using Vector.Core;
using Vector.Tests.Ink;
using Vector.Tests.Typography;
using static Vector.Tests.Ink.Swatch;

namespace Vector.Tests.SvgExport;

public class BrowserTests
{
    private static readonly Shape Disc = new(PathData.Circle(default, 22)) { Fill = new Color(230, 120, 30) };
    private static readonly Group Art = new(Disc, Box(-26, -8, 26, 4, Blue.Faded(0.7)));

    [Fact]
    public Task Each_fill_under_each_transparency_looks_right() => AssertLooksRight(Galleries.Fills);

    [Fact]
    public Task Each_bevel_shadow_and_stroke_looks_right() => AssertLooksRight(Galleries.Effects);

    [Fact]
    public async Task Each_kind_of_node_paint_mask_and_blend_looks_right()
    {
        using var fonts = new FontFolder(new TestFont("Boxes"));
        var fading = Box(-30, -30, 30, 30, Gradient.Linear(new(-20, 0), new(20, 0), Ramp(Green, Color.Transparent)));
        var skew = new Transform(1, 0.3, -0.6, 0.7, 2, 3);
        var stripes = Gradient.Linear(default, new(9, 0), Ramp(Red, Blue)) with { Spread = Spread.Reflect };
        var focal = Gradient.Circular(default, 20, Ramp(Red, Blue)) with { Focus = new(0.5, 0), FocusRadius = 0.2 };
        await AssertLooksRight(new(64,
        [
            ("text", Text.Line("abc", new("Boxes", 24), new(-26, 8), Red, fonts: fonts.Library())),
            ("skewed ramp", Disc with { Fill = stripes.Transformed(skew) }),
            ("focus", Disc with { Fill = focal }),
            ("pattern", Disc with { Fill = new Pattern(Box(6, 6, 14, 12, Red), new(4, 4, 16, 16), skew) { Opacity = 0.8 } }),
            ("dashes", Disc with { Stroke = new(Blue, 5) { Dashes = [9, 8], DashOffset = 3, Cap = LineCap.Round } }),
            ("blocky image",
                new Image(Bitmap.Create(2, 2, (x, y) => x == y ? Red : Green), new(-20, -20, 20, 20)) { IsSmooth = false }),
            ("clip",
                Art with { Clip = new(new Area(PathData.Circle(new(-12, 0), 12)), new Area(PathData.Circle(new(8, 0), 14))) }),
            ("luminance mask", Art with { Mask = new(fading) }),
            ("alpha mask", Art with { Mask = new(fading, MaskKind.Alpha) }),
            ("isolated blend",
                new Group(Box(-9, -30, 9, 30, Green), Art with { Blend = BlendMode.Difference }) { IsIsolated = true }),
            .. Enum.GetValues<BlendMode>().Select(mode => ($"{mode}", (Node)(Art with { Blend = mode }))),
        ]));
    }

    [Fact]
    public Task Each_filter_primitive_looks_right()
    {
        string[] graphs =
        [
            "<feGaussianBlur stdDeviation='3 1'/>",
            "<feDropShadow dx='4' dy='3' stdDeviation='2' flood-color='green'/>",
            "<feColorMatrix type='hueRotate' values='120'/>",
            "<feComponentTransfer><feFuncR type='discrete' tableValues='1 0'/>"
                + "<feFuncG type='gamma' exponent='2'/></feComponentTransfer>",
            "<feFlood flood-color='teal' x='-10' width='20'/><feBlend in2='SourceGraphic' mode='screen'/>",
            "<feOffset dx='9'/><feComposite in2='SourceGraphic' operator='xor'/>",
            "<feOffset dy='9'/><feComposite in2='SourceAlpha' operator='arithmetic' k2='.5' k3='.5'/>",
            "<feMorphology radius='3' operator='dilate' in='SourceAlpha'/>"
                + "<feMerge><feMergeNode/><feMergeNode in='SourceGraphic'/></feMerge>",
            "<feOffset x='0' y='0' width='24' height='24'/><feTile/>",
            "<feImage href='#dot'/>",
            "<feFlood flood-color='#f08'/>"
                + "<feDisplacementMap in='SourceGraphic' scale='8' xChannelSelector='R' yChannelSelector='G'/>",
            "<feConvolveMatrix order='3 1' kernelMatrix='1 0 1'/>",
            "<feDiffuseLighting lighting-color='pink'><feDistantLight azimuth='45' elevation='50'/></feDiffuseLighting>",
            "<feSpecularLighting specularExponent='4'><fePointLight x='5' z='20'/></feSpecularLighting>",
            "<feDiffuseLighting><feSpotLight z='30' pointsAtX='6' specularExponent='6'/></feDiffuseLighting>",
            "<feTurbulence baseFrequency='.03' type='fractalNoise' seed='3'/>",
        ];
        return AssertLooksRight(new(64, [.. graphs.Select(graph => (graph, (Node)new Group(Filtered(graph))))]));

        static ValueList<Node> Filtered(string graph) => SvgImport.Drawing.Load($"""
            <defs><circle id="dot" cx="20" cy="20" r="12" fill="purple"/></defs>
            <filter id="f" filterUnits="userSpaceOnUse" x="-30" y="-30" width="60" height="60">{graph}</filter>
            <g filter="url(#f)"><circle r="18" fill="orange"/><rect width="22" height="9" fill="blue"/></g>
            """).Document.Frames[0].Layers;
    }

    [Theory]
    [InlineData(true, 0, 0.25, 2)]
    [InlineData(true, 0, 0.8, 1)]
    [InlineData(true, 1, 0.8, 2)]
    [InlineData(false, 0, 5, 3)]
    public async Task An_animation_plays_by_itself(bool loops, int loopStart, double seconds, int frame)
    {
        Frame[] frames = [new(Box(0, 0, 30, 30, Red)), new(Box(30, 0, 60, 30, Green)), new(Box(60, 0, 90, 30, Blue))];
        var document = new Document(90, 30, frames) { FrameRate = 4, Loops = loops, LoopStart = loopStart };
        Look.Same(Look.InSkia(document, frame), await new Exported(document).InChromium(seconds), limit: 0);
    }

    private static async Task AssertLooksRight(Gallery gallery) =>
        gallery.AssertEachIsAsInSkia(await new Exported(gallery.Document).InChromium());
}
