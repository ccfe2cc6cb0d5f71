using Vector.Core;
using Vector.Swf;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.Flash;

public class TimelineTests
{
    private static readonly Shape Ground = new(PathData.Rectangle(new(0, 60, 100, 100))) { Fill = Blue };
    private static readonly Shape Ball = new(PathData.Circle(new(20, 50), 15)) { Fill = Red };

    [Fact]
    public void An_unchanged_frame_costs_nothing() => Assert.Empty(Change(new(Ground, Ball), new(Ground, Ball)));

    [Fact]
    public void A_moved_object_costs_a_matrix()
    {
        var moved = new Group(Ball) { Transform = Transform.Translate(9, 0) };
        var change = Assert.Single(Change(new(Ground, new Group(Ball)), new(Ground, moved)));
        Assert.True(change is PlaceObject2 { IsMove: true, Id: null, Matrix.TranslateX: 180, ColorTransform: null });
    }

    [Fact]
    public void A_faded_object_costs_a_colour_transform()
    {
        var change = Assert.Single(Change(new(Ground, new Group(Ball)), new(Ground, new Group(Ball) { Opacity = 0.5 })));
        Assert.True(change is PlaceObject2 { IsMove: true, Id: null, Matrix: null, ColorTransform: not null });
    }

    [Fact]
    public void A_vanished_object_costs_its_removal() =>
        Assert.IsType<RemoveObject2>(Assert.Single(Change(new(Ground, Ball), new(Ground))));

    [Fact]
    public void A_new_object_slips_beneath_without_moving_the_others() =>
        Assert.Equal([typeof(DefineShape), typeof(PlaceObject2)],
            Change(new(Ball), new(Ground, Ball)).Select(tag => tag.GetType()));

    [Fact]
    public async Task Objects_that_come_go_and_change_places_play_true()
    {
        var random = new Random(1);
        Node[] cast = [.. Enumerable.Range(0, 8).Select(index =>
            new Group(Ball with { Fill = Color.FromRgb(random.Next(1 << 24)) })
        {
            Clip = index % 3 == 0 ? new(PathData.Circle(new(25, 45), 15)) : null,
        })];
        Frame Shuffled() => new([.. cast.OrderBy(_ => random.Next()).Take(6).Select(node =>
            new Group(node) { Transform = Transform.Translate(random.Next(50), random.Next(20)) })]);
        var document = new Document(100, 100, [.. Enumerable.Range(0, 12).Select(_ => Shuffled())]);

        Assert.Empty(new Converted(document).Movie.FindProblems());
        foreach (var frame in new[] { 2, 7, 12 })
            await Look.SwfMatchesSkia(document, frame: frame);
    }

    [Fact]
    public void Labels_and_the_last_stop_are_written()
    {
        var tags = new Converted(new Document(9, 9, [new Frame(), new Frame { Label = "end" }]) { Loops = false }).Tags;
        Assert.Equal([new FrameLabel("end"), new DoAction([new StopAction()]), new ShowFrame()], tags[^3..]);
    }

    /// <summary>The tags that turn one frame into the next.</summary>
    private static SwfTag[] Change(Frame first, Frame second) =>
        [.. new Converted(new Document(100, 100, [first, second])).Movie.Tags
            .SkipWhile(tag => tag is not ShowFrame).Skip(1).SkipLast(1)];
}
