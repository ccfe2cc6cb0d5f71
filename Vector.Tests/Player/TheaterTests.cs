using Vector.Core;
using Vector.Swf;
using static Vector.Swf.SwfButtonStates;

namespace Vector.Tests.Player;

/// <summary>The harness itself, on movies built tag by tag so that no exporter is in question.</summary>
public class TheaterTests
{
    private const int Side = 20 * SwfRect.TwipsPerPixel;

    private static readonly Color[] Colors = [new(255, 0, 0), new(0, 255, 0), new(0, 0, 255)];

    private static readonly byte[] Animation = Movie(
        new PlaceObject2(1) { Id = 1 }, new ShowFrame(),
        new PlaceObject2(1) { Id = 2, IsMove = true }, new ShowFrame(),
        new RemoveObject2(1), new PlaceObject2(1) { Id = 3 }, new ShowFrame());

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task Any_frame_can_be_held_at_any_scale(int frame)
    {
        var expected = Bitmap.Create(80, 40, (x, _) => x < 40 ? Colors[frame - 1] : Color.White);
        Look.Same(expected, await Look.InRuffle(Animation, frame, scale: 2), limit: 0);
    }

    [Fact]
    public async Task A_running_movie_moves_one_frame_a_step()
    {
        await using var screen = await Look.Play(Animation, frame: null);
        for (var step = 0; step < 7; step++)
        {
            Assert.Equal(Colors[step % 3], screen.ColorAt(10, 10));
            await screen.Advance(1);
        }
    }

    [Fact]
    public async Task The_mouse_hovers_presses_and_clicks()
    {
        SwfList<SwfButtonRecord> states =
            [new(Up | Active, 1, 1), new(Over, 2, 1), new(Down, 3, 1)];
        var button = new DefineButton(4, states, [new GetUrlAction("https://example.com/")]);
        var movie = Movie(button, new PlaceObject2(1) { Id = 4 }, new ShowFrame());
        await using (var screen = await Look.Play(movie, scale: 3))
        {
            await screen.Hover(15, 15);
            Assert.Equal(Colors[1], screen.ColorAt(15, 15));
            await screen.Press(15, 15);
            Assert.Equal(Colors[2], screen.ColorAt(15, 15));
            Assert.Empty(screen.Opened);
            await screen.Release();
            Assert.Equal([new Link("https://example.com/")], screen.Opened);
        }
        await using var next = await Look.Play(movie, scale: 3);
        Assert.Equal(Colors[0], next.ColorAt(15, 15));
        Assert.Empty(next.Opened);
    }

    [Fact]
    public async Task The_errors_of_the_player_are_heard()
    {
        await using var screen = await Look.Play(Movie(new PlaceObject2(1) { Id = 99 }, new ShowFrame()));
        Assert.NotEmpty(screen.Errors);
    }

    [Fact]
    public async Task Chromium_holds_an_animation_at_a_given_time()
    {
        const string Svg = """
            <svg xmlns="http://www.w3.org/2000/svg" width="50" height="10">
              <rect width="10" height="10"><animate attributeName="x" from="0" to="40" dur="4s"/></rect>
            </svg>
            """;
        var expected = Bitmap.Create(100, 20, (x, _) => x is >= 60 and < 80 ? Color.Black : Color.White);
        Look.Same(expected, await Look.InChromium(Svg, 50, 10, scale: 2, seconds: 3), limit: 0);
    }

    private static byte[] Movie(params SwfTag[] timeline)
    {
        SwfList<SwfShapeRecord> square =
        [
            SwfShapeRecord.Move(0, 0, fill1: 1),
            SwfShapeRecord.Line(Side, 0), SwfShapeRecord.Line(0, Side),
            SwfShapeRecord.Line(-Side, 0), SwfShapeRecord.Line(0, -Side),
        ];
        var shapes = Colors.Select((color, index) => new DefineShape(
            index + 1, new(0, 0, Side, Side), [new([new SwfSolidFill(new(color.R, color.G, color.B))], [], square)]));
        using var file = new MemoryStream();
        var header = new SwfHeader(new(0, 0, 2 * Side, Side));
        new SwfMovie(header, [new SetBackgroundColor(new(255, 255, 255)), .. shapes, .. timeline]).Write(file);
        return file.ToArray();
    }
}
