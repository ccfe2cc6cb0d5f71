using System.Text;
using Vector.Core;
using Vector.Export.Svg;
using Vector.Import.ThreeD;
using Vector.Swf;
using static Vector.Tests.ThreeD.Props;

namespace Vector.Tests.ThreeD;

public class PlanarMapTests
{
    private static readonly RenderOptions Large = Front with { Width = 256, Height = 256, Subdivision = Subdivision.Variable };

    [Fact]
    public void A_shared_edge_is_written_once_with_a_fill_on_each_side()
    {
        var movie = SwfMovie.Read(new MemoryStream(Look.Swf(Render(Flat, Square(Red, x: -2), Square(Blue, x: 2)))));
        var records = Assert.Single(Assert.Single(movie.Tags.OfType<DefineShape>()).Layers).Records;

        Assert.Equal(7, records.Count(record => record.Kind == SwfShapeRecordKind.Line));
        Assert.Equal(1, records.Count(record => record.Kind == SwfShapeRecordKind.Move));
        Assert.Empty(movie.FindProblems());
    }

    [Fact]
    public void More_fills_than_a_table_holds_become_several_shapes()
    {
        var tiles = Enumerable.Range(0, 33_000).ToArray();
        static Border Around(int fill, int x, int y) => new([new(x, y), new(x + 1, y), new(x, y + 1), new(x, y)], new(0, fill));
        var borders = tiles.Select(tile => Around(tile + 1, tile % 200, tile / 200));
        var map = new PlanarMap(1, [.. tiles.Select(tile => (Paint)Color.FromRgb(tile))], [], [.. borders]);
        var shapes = SwfMovie.Read(new MemoryStream(Look.Swf(new(400, 400, map)))).Tags.OfType<DefineShape>();

        Assert.Equal(
            [32_767, 233],
            shapes.Select(shape => shape.Layers[0].Records.Count(record => record.Kind == SwfShapeRecordKind.Line) / 3));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(50)]
    public void Skia_shows_no_seams(double transparency) => AssertSeamless(Look.InSkia(RedBall(transparency)));

    [Theory]
    [InlineData(0)]
    [InlineData(50)]
    public async Task Ruffle_shows_no_seams(double transparency) =>
        AssertSeamless(await Look.InRuffle(Look.Swf(RedBall(transparency))));

    [Theory]
    [InlineData(0)]
    [InlineData(50)]
    public async Task Chromium_shows_no_seams(double transparency)
    {
        using var svg = new MemoryStream();
        SvgExporter.Save(RedBall(transparency), svg);

        AssertSeamless(await Look.InChromium(Encoding.UTF8.GetString(svg.ToArray()), Large.Width, Large.Height));
    }

    [Theory]
    [InlineData(Shading.Flat, 10)]
    [InlineData(Shading.Toon, 4)]
    public async Task Ruffle_draws_highlights_glass_and_lines_as_Skia_does(Shading shading, int version)
    {
        var shiny = Ball(Red, 3).Moved(-1.5)
            .With(surface => surface with { SpecularSize = 30, SpecularIntensity = 20, Wireframe = new(Blue, 2) });
        var glass = Cube(Green).Turned(30, 20).Moved(2, 1).With(surface => surface with { Transparency = 50 });

        await Look.SwfMatchesSkia(
            Render(Large with { Shading = shading, DrawsOutline = true, CentersOrigin = true }, shiny, glass),
            new() { SwfVersion = version });
    }

    [Fact]
    public Task Ruffle_plays_the_sample_as_Skia_draws_it() => Look.SwfMatchesSkia(
        ModelImporter.Load(
            Repository.PathOf("samples/windmill.glb"), new() { FrameRate = 2, DrawsOutline = true }).Document, frame: 6);

    /// <summary>Hundreds of faces in different reds.</summary>
    private static Document RedBall(double transparency) =>
        Render(Large, Ball(Red).Turned(10, 10).With(surface => surface with { Transparency = transparency }));

    /// <summary>Green comes only from the white behind, so it is level unless a seam lets that through: by up to 64.</summary>
    private static void AssertSeamless(Bitmap picture)
    {
        var greens = (from y in Enumerable.Range(78, 100) from x in Enumerable.Range(78, 100) select picture.ColorAt(x, y).G)
            .ToList();
        Assert.InRange(greens.Max() - greens.Min(), 0, 6);
        Assert.InRange(greens.Max(), 0, 70);
    }
}
