using System.Net;
using System.Text.Json.Nodes;
using Vector.Core;
using static Vector.Tests.Cli.Drawings;

namespace Vector.Tests.Cli;

public sealed class PreviewServerTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task It_serves_on_loopback_the_bytes_that_convert_writes()
    {
        await using var preview = new RunningPreview(folder.Write("a.svg", Half()), "--width", "80");
        Assert.Equal("127.0.0.1", preview.Address.Host);
        var converted = Run.Piping(Half(), "convert", "-", "--width", "80").Output;
        Assert.Equal(converted, await preview.Client.GetByteArrayAsync("movie.swf"));
        Assert.Contains("https://unpkg.com/@ruffle-rs/ruffle@0.6.0/", await preview.Client.GetStringAsync(""));
    }

    [Theory]
    [InlineData("rebound.example")]
    [InlineData("127.0.0.1:1")]
    public async Task A_request_under_another_name_is_refused(string host)
    {
        await using var preview = new RunningPreview(folder.Write("a.svg", Half()));
        using var request = new HttpRequestMessage(HttpMethod.Get, "movie.swf") { Headers = { Host = host } };
        Assert.False((await preview.Client.SendAsync(request)).IsSuccessStatusCode);
    }

    [Theory]
    [InlineData("source/a.svg", HttpStatusCode.OK)]
    [InlineData("source/pictures/my%20photo.png", HttpStatusCode.OK)]
    [InlineData("source/notes.txt", HttpStatusCode.NotFound)]
    [InlineData("source/..%2Foutside.png", HttpStatusCode.NotFound)]
    [InlineData("ruffle/ruffle.js", HttpStatusCode.OK)]
    [InlineData("ruffle/notes.txt", HttpStatusCode.NotFound)]
    [InlineData("ruffle/..%2Foutside.js", HttpStatusCode.NotFound)]
    public async Task Only_the_drawing_its_images_and_the_player_are_served(string address, HttpStatusCode status)
    {
        foreach (var name in new[] { "art/pictures/my photo.png", "art/notes.txt", "art/ruffle.js", "outside.png", "outside.js" })
            folder.Write(name, "");
        await using var preview = new RunningPreview(folder.Write("art/a.svg", Half()), "--ruffle", folder["art"]);
        Assert.Equal(status, (await preview.Client.GetAsync(address)).StatusCode);
    }

    [Fact]
    public async Task A_broken_save_keeps_the_last_movie_and_a_good_one_replaces_it()
    {
        await using var preview = new RunningPreview(folder.Write("a.svg", Half()));
        async Task<(int?, int?, int?)> State() => JsonNode.Parse(await preview.Client.GetStringAsync("state.json")) is var state
            ? ((int?)state?["revision"], (int?)state?["movie"]?["revision"], state?["diagnostics"]?.AsArray().Count)
            : default;

        Assert.Equal((1, 1, 0), await State());
        folder.Write("a.svg", Broken);
        Assert.Equal((2, 1, 1), await State());
        folder.Write("a.svg", Half("blue"));
        Assert.Equal((3, 3, 0), await State());
    }

    [Fact]
    public async Task A_model_is_rendered_with_its_options_and_drawn_as_the_source()
    {
        var model = folder.Write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
        string[] options = ["--turntable", "4", "--shading", "toon", "--width", "64", "--height", "32"];
        await using var preview = new RunningPreview([model, .. options]);
        var rendered = Run.Vector(["render", model, "-o", "-", .. options]).Output;
        Assert.Equal(rendered, await preview.Client.GetByteArrayAsync("movie.swf"));

        var first = Bitmap.Decode(await preview.Client.GetByteArrayAsync("source.png?frame=1"));
        Assert.Equal(2 * first.Height, first.Width);
        Assert.NotEqual(first, Bitmap.Decode(await preview.Client.GetByteArrayAsync("source.png?frame=2")));
    }

    [Fact]
    public async Task A_missing_file_or_a_taken_port_is_one_line()
    {
        Assert.Contains("no such file", Assert.Single(Run.Vector("preview", folder["a.svg"]).ErrorLines));
        await using var first = new RunningPreview(folder.Write("a.svg", Half()));
        var second = Run.Vector("preview", folder["a.svg"], "--port", $"{first.Address.Port}");
        Assert.Equal(1, second.Status);
        Assert.Contains($"cannot listen at {first.Address}", Assert.Single(second.ErrorLines));
    }
}
