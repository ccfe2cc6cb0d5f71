using Vector.Core;
using Vector.Swf;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.Flash;

public class ShapeTests
{
    private const string Flower = "<path id='f' d='M9 0C20 0 20 9 9 9S20 20 9 20 0 20 5 12 0 0 3 3 9 9 7 2 1 8 2 6 8 1 9 0'/>";

    [Fact]
    public void Neighbours_share_one_shape_and_its_styles()
    {
        var squares = Enumerable.Range(0, 9).Select(index => $"<rect x='{index * 11}' width='9' height='9' fill='red'/>");
        Assert.Single(Assert.Single(ShapeOf(string.Concat(squares)).Layers).Fills);
    }

    [Fact]
    public void A_fill_and_its_stroke_share_their_edges()
    {
        var layer = Assert.Single(ShapeOf("<rect x='9' y='9' width='50' height='50' stroke='red' stroke-width='2'/>").Layers);
        Assert.Single(layer.Lines);
        Assert.Equal(4, layer.Records.Count(record => record.Kind == SwfShapeRecordKind.Line));
    }

    [Theory]
    [InlineData("stroke-width='.5'")]
    [InlineData("stroke-width='4' stroke-opacity='.5'")]
    [InlineData("stroke-width='4' transform='scale(1 .5)'")]
    public void A_stroke_that_the_player_would_get_wrong_is_an_outline(string attributes) =>
        Assert.Empty(ShapeOf($"<path d='M9 9L80 60' stroke='red' {attributes}/>").Layers.SelectMany(layer => layer.Lines));

    [Theory]
    [InlineData("<circle cx='50' cy='50' r='9' fill='red'/>")]
    [InlineData("<circle cx='-50' cy='50' r='9' fill='red'/>")]
    [InlineData("<rect width='100' height='100' fill='red' fill-opacity='0'/>")]
    public void What_cannot_be_seen_costs_nothing(string unseen)
    {
        const string Cover = "<circle cx='50' cy='50' r='40'/>";
        Assert.Equal(new Converted(Wrapped(Cover)).Movie, new Converted(Wrapped(unseen + Cover)).Movie);
    }

    [Theory]
    [InlineData("fill='red'", 1)]
    [InlineData("fill-opacity='.5'", 3)]
    [InlineData("stroke='red' stroke-width='4'", 4)]
    public void A_shape_takes_the_oldest_tag_that_holds_it(string attributes, int version) =>
        Assert.Equal(version, ShapeOf($"<rect x='9' y='9' width='50' height='50' {attributes}/>").Version);

    [Fact]
    public void What_is_used_many_times_is_defined_once()
    {
        var uses = Enumerable.Range(0, 8).Select(index => $"<use href='#f' transform='translate(50 50) rotate({index * 45})'/>");
        var tags = new Converted(Wrapped($"<defs>{Flower}</defs>{string.Concat(uses)}")).Tags;
        var shape = Assert.Single(tags.OfType<DefineShape>());
        Assert.Equal(8, tags.OfType<PlaceObject2>().Count(place => place.Id == shape.Id));
    }

    [Fact]
    public void A_stroke_that_leaves_the_stage_is_clipped_to_it() => Assert.Contains(
        new Converted(Wrapped("<path d='M50 50H150' stroke='red' stroke-width='4'/>")).Tags,
        tag => tag is PlaceObject2 { ClipDepth: not null });

    [Fact]
    public void Before_version_8_the_filled_side_is_on_the_right()
    {
        var anticlockwise = new Converted(Wrapped("<path d='M10 10V90H90Z'/>"), new() { SwfVersion = 7 });
        var records = Assert.Single(anticlockwise.Tags.OfType<DefineShape>()).Layers[0].Records;
        Assert.Equal((null, 1), (records[0].Fill0, records[0].Fill1));
        Assert.True(new Point(records[1].X, records[1].Y).Cross(new(records[2].X, records[2].Y)) > 0);
    }

    [Fact]
    public async Task More_objects_than_a_level_has_depths_are_gathered_into_sprites()
    {
        var document = Grid(130, box => Square(box, Red) with { Link = new("page.html") });
        var converted = new Converted(document);
        Assert.InRange(converted.Tags.OfType<PlaceObject2>().Count(), 130 * 130, int.MaxValue);
        Assert.InRange(converted.Tags.OfType<PlaceObject2>().Max(place => place.Depth), 1, 16383);
        await Look.SwfMatchesSkia(document);
    }

    [Fact]
    public Task More_paths_than_there_are_identifiers_share_shapes() =>
        Look.SwfMatchesSkia(Grid(260, box => Square(box, new((byte)box.Left, (byte)box.Top, 0))));

    [Fact]
    public void Clipped_and_faded_groups_are_merged_when_identifiers_run_out()
    {
        var document = Grid(185, box => new Group(Pair(box)) { Clip = new(PathData.Polygon(box.Corners.AsSpan(0, 3))) });
        Assert.Empty(new Converted(document).Movie.FindProblems());

        static Group Pair(Rect box) => new(Square(box, Red), Square(box.Inflated(-0.5), Blue)) { Opacity = 0.5 };
    }

    private static Shape Square(Rect box, Color color) => new(PathData.Rectangle(box)) { Fill = color };

    private static DefineShape ShapeOf(string content) =>
        Assert.Single(new Converted(Wrapped(content)).Tags.OfType<DefineShape>());

    /// <summary>A square of so many cells on each side, with something of two pixels in each.</summary>
    private static Document Grid(int side, Func<Rect, Node> cell)
    {
        var boxes = Enumerable.Range(0, side * side).Select(index => Rect.FromSize(index % side * 3, index / side * 3, 2, 2));
        return new(3 * side, 3 * side, [.. boxes.Select(cell)]);
    }
}
