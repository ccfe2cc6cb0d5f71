using Vector.Core;
using Vector.Swf;

namespace Vector.Tests.Swf;

/// <summary>The examples of docs/swf-library.md, word for word.</summary>
public class ManualTests
{
    [Fact]
    public void Every_example_of_the_manual_is_in_this_file() =>
        Manual.AssertExamplesAreIn("Swf/ManualTests.cs", "swf-library.md");

    [Fact]
    public async Task The_square_is_placed_scaled_moved_tinted_and_removed()
    {
        var (black, white) = (Color.Black, Color.White);
        Color[][] frames = [[white, black, black], [white, white, black], [black, black, white], [black, black, new(255, 128, 0)],
            [black, black, black]];
        await using var screen = await Look.Play(Timeline(), frame: null);
        foreach (var expected in frames)
        {
            Assert.Equal(expected, new[] { screen.ColorAt(10, 10), screen.ColorAt(30, 30), screen.ColorAt(80, 30) });
            await screen.Advance(1);
        }
    }

    [Fact]
    public async Task The_button_changes_under_the_mouse_and_opens_its_address()
    {
        var square = Square();
        var face = new SwfButtonRecord(SwfButtonStates.Up | SwfButtonStates.Active, square.Id, Depth: 1);
        var button = new DefineButton2(Id: 2,
            Records:
            [
                face,
                face with { States = SwfButtonStates.Over, ColorTransform = SwfColorTransform.Add(-255, 0, 0) },
                face with { States = SwfButtonStates.Down, Matrix = SwfMatrix.Translate(40, 40) },
            ],
            Handlers: [new SwfButtonHandler(SwfButtonEvents.Release, [new GetUrlAction("https://example.org/")])]);

        await using var screen = await Look.Play(new SwfMovie(
            new(new(0, 0, 2000, 1000)),
            [new SetBackgroundColor(new(0, 0, 0)), square, button, new PlaceObject2(1) { Id = 2 }, new ShowFrame()]).ToBytes());
        await screen.Hover(10, 10);
        Assert.Equal(new Color(0, 255, 255), screen.ColorAt(10, 10));
        await screen.Press(10, 10);
        Assert.Equal((Color.Black, Color.White), (screen.ColorAt(1, 1), screen.ColorAt(21, 21)));
        await screen.Release();
        Assert.Equal([new Link("https://example.org/")], screen.Opened);
    }

    [Fact]
    public void The_edit_changes_the_background_and_nothing_else()
    {
        using MemoryStream input = new(Timeline()), output = new();
        var movie = SwfMovie.Read(input);
        var blue = new SetBackgroundColor(new Rgba(0, 0, 255));
        var edited = movie with { Tags = [.. movie.Tags.Select(tag => tag is SetBackgroundColor ? blue : tag)] };
        edited.Write(output);

        Assert.Equal<SwfTag>([blue, .. movie.Tags.Skip(1)], Examples.Read(output.ToArray()).Tags);
    }

    [Fact]
    public void The_long_movie_has_all_its_frames()
    {
        var square = Square();
        using var output = new MemoryStream();
        using var writer = new SwfWriter(output, new SwfHeader(Stage: new SwfRect(0, 0, 2000, 1000)));
        writer.Write(square);
        writer.Write(new PlaceObject2(Depth: 1) { Id = square.Id });
        for (var x = 0; x < 1600; x++)
        {
            writer.Write(new PlaceObject2(Depth: 1) { IsMove = true, Matrix = SwfMatrix.Translate(x, 0) });
            writer.Write(new ShowFrame());
        }

        writer.Finish();

        Assert.Equal(1600, Examples.Read(output.ToArray()).FrameCount);
    }

    private static DefineShape Square()
    {
        var square = new DefineShape(Id: 1, new SwfRect(0, 0, 400, 400),
        [
            new SwfShapeLayer(Fills: [new SwfSolidFill(new Rgba(255, 255, 255))], Lines: [],
            [
                SwfShapeRecord.Move(0, 0, fill1: 1),
                SwfShapeRecord.Line(400, 0), SwfShapeRecord.Line(0, 400),
                SwfShapeRecord.Line(-400, 0), SwfShapeRecord.Line(0, -400),
            ]),
        ]);
        return square;
    }

    private static byte[] Timeline()
    {
        var square = Square();
        using var output = new MemoryStream();
        var change = new PlaceObject2(Depth: 1) { IsMove = true };
        var movie = new SwfMovie(new SwfHeader(Stage: new SwfRect(0, 0, 2000, 1000)) { FrameRate = 2 },
        [
            new SetBackgroundColor(new Rgba(0, 0, 0)),
            square,
            new PlaceObject2(Depth: 1) { Id = square.Id }, new ShowFrame(),
            change with { Matrix = SwfMatrix.Scale(2, 2) }, new ShowFrame(),
            change with { Matrix = SwfMatrix.Scale(2, 2).Then(SwfMatrix.Translate(1000, 0)) }, new ShowFrame(),
            change with { ColorTransform = SwfColorTransform.Multiply(1, 0.5, 0) }, new ShowFrame(),
            new RemoveObject2(Depth: 1), new ShowFrame(),
        ]);
        movie.Write(output);
        return output.ToArray();
    }
}
