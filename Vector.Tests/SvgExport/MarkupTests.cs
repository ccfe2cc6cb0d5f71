using System.Xml.Linq;
using CsCheck;
using Vector.Core;
using Vector.Tests.SvgImport;
using Vector.Tests.Typography;
using static Vector.Tests.Ink.Swatch;

namespace Vector.Tests.SvgExport;

public class MarkupTests
{
    private static readonly XNamespace Inkscape = "http://www.inkscape.org/namespaces/inkscape";
    private static readonly XNamespace XLink = "http://www.w3.org/1999/xlink";
    private static readonly Shape Square = Box(10, 10, 30.5, 30, Red);
    private static readonly Shape Disc = new(PathData.Circle(new(20, 20), 10)) { Fill = Red };

    [Fact]
    public void A_shape_and_its_wrappers_are_one_element_without_defaults()
    {
        var faded = new Group(Square with { Stroke = new(Blue) }) { Opacity = 0.5, Transform = Transform.Translate(5, 0) };
        Assert.Equal("""<path fill="#f00" d="m10 10h20.5v20h-20.5z"/>""", new Exported(Square).Body);
        Assert.Equal(
            """<path transform="translate(5)" opacity=".5" fill="#f00" stroke="#00f" d="m10 10h20.5v20h-20.5z"/>""",
            new Exported(faded).Body);
    }

    [Fact]
    public void A_clip_is_not_folded_into_a_transformed_child()
    {
        var clipped = new Group(new Group(Square) { Transform = Transform.Scale(2) }) { Clip = new(Disc.Path) };
        Assert.Null(Assert.Single(new Exported(clipped).All("g")).Attribute("transform"));
    }

    [Fact]
    public void Any_path_is_read_back_within_a_two_hundredth_of_a_pixel()
    {
        var point = Gen.Select(Gen.Double[1, 99], Gen.Double[1, 99], (x, y) => new Point(x, y));
        Gen.Select(Gen.Int[0, 4], point, point, point).Array[1, 12].Sample(
            steps =>
            {
                var path = steps.Aggregate(new PathBuilder().MoveTo(new(0.5, 0.5)).LineTo(new(100, 100)), Draw).Build();
                var read = Assert.Single(Drawing.LoadFile(new Exported(new Shape(path) { Fill = Red }).Text).Shapes()).Path;
                var (expected, actual) = (path.Contours(), read.Contours());
                Assert.Equal(expected.Select(contour => contour.IsClosed), actual.Select(contour => contour.IsClosed));
                Assert.All(
                    CurvesOf(expected).Zip(CurvesOf(actual)),
                    pair => Assert.Equal(0, pair.First.At(0.3).DistanceTo(pair.Second.At(0.3)), 0.0071));
            },
            seed: "0000000000000", iter: 100, threads: 1);

        static IEnumerable<Curve> CurvesOf(List<Contour> contours) =>
            contours.SelectMany(contour => contour.Curves).Where(curve => curve.Bounds.LongerSide > 0.02);

        static PathBuilder Draw(PathBuilder path, (int Verb, Point A, Point B, Point C) step) => step.Verb switch
        {
            0 => path.MoveTo(step.A).LineTo(step.B with { Y = step.A.Y }),
            1 => path.LineTo(step.A).Close(),
            2 => path.QuadraticTo(step.A, step.B).QuadraticTo(step.B * 2 - step.A, step.C),
            3 => path.CubicTo(step.A, step.B, step.C).CubicTo(step.C * 2 - step.B, step.A, step.B),
            _ => path.LineTo(step.A).LineTo(step.B with { X = step.A.X }),
        };
    }

    [Fact]
    public void Enlarged_art_keeps_more_decimals() => Assert.Contains(
        "m.12346.12346", new Exported(new Group(Box(0.123456, 0.123456, 1, 1, Red)) { Transform = Transform.Scale(500) }).Body);

    [Fact]
    public void Named_groups_are_layers_even_when_the_drawing_is_scaled()
    {
        var document = new Document(50, 50, new Group(Square) { Name = "Sky & sea" }, new Group(Disc) { Name = "Sun" })
            .ScaledToFit(200, null);
        var root = new Exported(document).Root;
        var layers = root.Elements().Where(element => element.Attribute(Inkscape + "groupmode")?.Value == "layer");
        Assert.Equal(["Sky & sea", "Sun"], layers.Select(layer => layer.Attribute(Inkscape + "label")?.Value));
        Assert.Equal(("200", "0 0 50 50"), (root.Attribute("width")?.Value, root.Attribute("viewBox")?.Value));
    }

    [Fact]
    public void Names_become_unique_ids_and_stay_text()
    {
        string[] names = ["a", "a", "a-2", "1st", "_0", "\"><script/>\u0001"];
        var paths = new Exported([.. names.Select((name, index) => Box(0, 0, index + 1, 1, Red) with { Name = name })])
            .All("path");
        Assert.Equal(["a", "a-2", "a-2-2", "n1st", "n_0", "n---script---"], paths.Select(path => path.Attribute("id")?.Value));
        Assert.Equal("\"><script/> ", paths[^1].Attribute(Inkscape + "label")?.Value);
    }

    [Fact]
    public void A_link_is_kept_unless_it_could_run_a_script()
    {
        var exported = new Exported(
            Square with { Link = new("https://example.com/?a=1&b=2") }, Disc with { Link = new(" Java\tScript:go()") });
        var anchor = Assert.Single(exported.All("a"));
        Assert.Equal(
            ("https://example.com/?a=1&b=2", "_blank"),
            (anchor.Attribute(XLink + "href")?.Value, anchor.Attribute("target")?.Value));
        Assert.Equal(2, exported.All("path").Count);
        Assert.Single(exported.Warnings);
    }

    [Fact]
    public void What_appears_twice_is_defined_once()
    {
        var ramp = Gradient.Linear(default, new(50, 0), Ramp(Red, Blue));
        var art =
            new Group(Disc with { Fill = ramp }, Square with { Fill = ramp }, new Image(Bitmap.Clouds(1, 8), new(0, 0, 9, 9)));
        var exported = new Exported(art with { Opacity = 0.5 }, art with { Transform = Transform.Translate(40, 0) }, Disc);
        Assert.Single(exported.All("path"), path => path.Attribute("d")?.Value.Contains('c') == true);
        Assert.Single(exported.All("linearGradient"));
        Assert.Single(exported.All("image"));
    }

    [Fact]
    public void Each_glyph_is_defined_once_whatever_its_size()
    {
        using var fonts = new FontFolder(new TestFont("Boxes"));
        var lines = new[] { 10, 33 }.Select(
            size => Text.Line("abababab", new("Boxes", size), new(0, size * 2), Red, fonts: fonts.Library()));
        var exported = new Exported([.. lines]);
        Assert.InRange(exported.All("path").DistinctBy(path => path.Attribute("d")?.Value).Count(), 1, 2);
        Assert.Equal(16, exported.All("use").Count + exported.All("path").Count(path => path.Parent?.Name.LocalName != "defs"));
    }

    [Fact]
    public void Diamonds_and_transparency_stay_vector_and_only_a_conical_fill_is_a_bitmap()
    {
        var diamond = Gradient.Diamond(Middle, new(90, 50), new(50, 90), Ramp(Red, Blue));
        var conical = Filled(diamond with { Shape = GradientShape.Conical });
        var vignette = Gradient.Circular(Middle, 30, Ramp(Red, Color.Transparent));
        Assert.Empty(new Exported(new Transparency(Filled(diamond), vignette)).All("image"));
        Assert.Equal("bitmap", Assert.Single(new Exported(conical).Warnings).Code);
        Assert.Empty(new Exported(Stage(conical), Approximately).All("image"));
    }

    [Fact]
    public void Equal_neighbouring_frames_are_one_and_only_the_first_shows_in_an_editor()
    {
        var exported = new Exported(new Document(100, 100, [new Frame(Square), new(Square), new(Disc)]));
        Assert.Equal([null, "none"], exported.All("animate").Select(timer => timer.Parent?.Attribute("display")?.Value));
    }

    [Fact]
    public void A_filter_that_paints_by_itself_still_has_something_to_filter()
    {
        var flood = new Group { Filter = new(new FilterStep(new FloodEffect(Red))) { Region = new(0, 0, 50, 50) } };
        Assert.NotNull(Assert.Single(new Exported(flood).All("path")).Attribute("filter"));
    }

    [Fact]
    public void A_moving_bevel_keeps_its_bitmap()
    {
        var frames = Enumerable.Range(0, 5)
            .Select(step => new Frame(new Group(new Bevel(Disc, 4)) { Transform = Transform.Translate(step * 1.3, 0) }));
        Assert.Single(new Exported(new Document(100, 100, [.. frames])).All("image"));
    }

    [Fact]
    public void Frames_are_also_numbered_files_or_pages()
    {
        using var folder = new ScratchFolder();
        var input =
            folder.Write("in.svg", Drawing.Wrapped("<circle r='9'><animate attributeName='cx' to='90' dur='1s'/></circle>"));
        Run.Vector("convert", input, "--fps", "3", "-o", folder["frame-{n}.svg"]).Succeeded();
        Run.Vector("convert", input, "--fps", "3", "-o", folder["pages.pdf"]).Succeeded();
        var third = Drawing.LoadFile(File.ReadAllText(folder["frame-3.svg"]));
        Drawing.AssertNear(new(51, -9, 69, 9), third.Shapes()[^1].Path.Bounds);
        Assert.Contains("/Count 3", File.ReadAllText(folder["pages.pdf"]));
    }

    [Fact]
    public void A_stage_without_area_is_refused() =>
        Assert.Throws<VectorException>(() => new Exported(new Document(0, 10, Square)));
}
