using Vector.Core;
using Vector.Swf;
using Vector.Tests.Swf;
using Vector.Tests.Typography;
using static Vector.Tests.Buttons.Drawings;

namespace Vector.Tests.Buttons;

public class MouseTests
{
    private static readonly Color Red = new(255, 0, 0), Lime = new(0, 255, 0), Blue = new(0, 0, 255);

    [Fact]
    public async Task Layers_answer_hovering_pressing_and_clicking_within_the_hit_area()
    {
        var drawing = $"""
            <g id="MouseOff">
              <a href="https://example.org/go">{Box(0, "id='Go' fill='red'")}</a>{Box(100, "id='Stay' fill='red'")}
            </g>
            <g id="MouseOver" display="none">{Box(0, "id='Go-2' fill='lime'")}{Box(100, "id='Stay-2' fill='lime'")}</g>
            <g id="MouseDown" display="none">{Box(0, "id='Go-3' fill='blue'")}</g>
            <g id="Selected"><rect id="Go-4" y="5" width="60" height="90" fill="none" stroke="black"/></g>
            """;
        var movie = Look.Swf(Load(drawing).Document);
        Assert.Equal(["Go", "Stay"], Examples.Read(movie).Tags.OfType<PlaceObject2>().Select(place => place.Name)
            .OfType<string>());

        await using var screen = await Look.Play(movie);
        Assert.Equal((Red, Red, Color.White), Colors());
        await screen.Hover(50, 80);
        Assert.Equal((Lime, Red, Color.White), Colors());
        await screen.Press(50, 80);
        Assert.Equal((Blue, Red, Color.White), Colors());
        await screen.Release();
        await screen.Hover(120, 30);
        Assert.Equal((Red, Lime, Color.White), Colors());
        await screen.Press(120, 30);
        Assert.Equal((Red, Red, Color.White), Colors());
        await screen.Release();
        Assert.Equal([new Link("https://example.org/go")], screen.Opened);

        (Color, Color, Color) Colors() => (screen.ColorAt(20, 30), screen.ColorAt(120, 30), screen.ColorAt(50, 80));
    }

    [Fact]
    public async Task A_link_around_a_group_button_and_an_unseen_hot_spot_both_open()
    {
        var drawing = $"""
            <a href="https://example.org/buy"><g id="Buy">
              <g id="Default">{Box(0, "fill='red'")}</g><g id="Hover" opacity="0">{Box(0, "fill='lime'")}</g>
              <circle id="Icon" cx="20" cy="30" r="5" fill="blue"/>
            </g></a>
            <a href="https://example.org/spot">{Box(100, "fill='none' pointer-events='all'")}</a>
            """;
        await using var screen = await Look.Play(Look.Swf(Load(drawing).Document));
        await screen.Click(20, 30);
        Assert.Equal((Lime, Blue), (screen.ColorAt(5, 15), screen.ColorAt(20, 30)));
        await screen.Click(120, 30);
        Assert.Equal(["https://example.org/buy", "https://example.org/spot"], screen.Opened.Select(link => link.Address));
    }

    [Fact]
    public async Task Linked_text_opens_from_between_its_letters()
    {
        using var fonts = new FontFolder(new TestFont("Boxes"));
        var text = fonts.Line("a   a", new("Boxes", 40)) with { Link = new("https://example.org/") };
        var (gap, line) = (text.Bounds.Center, new Group(text) { Transform = Transform.Translate(10, 60) });
        await using var screen = await Look.Play(Look.Swf(new(300, 100, line)));
        await screen.Click(10 + gap.X, 60 + gap.Y);
        Assert.Equal(Color.White, screen.ColorAt(10 + gap.X, 60 + gap.Y));
        Assert.Single(screen.Opened);
    }

    [Fact]
    public void A_still_picture_shows_the_up_state() => Assert.Equal(
        Red, Look.InSkia(Load($"<g id='Up'>{Box(0, "fill='red'")}</g><g id='Over'>{Box(0, "fill='lime'")}</g>").Document).ColorAt(
            20, 30));

    [Fact]
    public void The_sample_has_four_buttons_with_every_state() => Assert.Equal(
        "Home 172 172 172 168 https://example.org/; Gallery 288 288 288 284 https://example.org/gallery; "
        + "Journal 404 404 404 400 https://example.org/journal; Contact 520 520 520 516 mailto:hello@example.org",
        ButtonsIn(Look.Import(File.ReadAllText(Repository.PathOf("samples/navigation-bar.svg")))));

    [Fact]
    public void A_link_built_in_code_cannot_command_the_player()
    {
        var shape = new Shape(PathData.Circle(new(10, 10), 5)) { Fill = Red, Link = new("FSCommand:quit") };
        Assert.DoesNotContain("GetUrl", Examples.Read(Look.Swf(new(20, 20, shape))).Describe(depth: 9));
    }
}
