using PuppeteerSharp;
using Vector.Cli;
using Vector.Core;
using static Vector.Tests.Cli.Drawings;

namespace Vector.Tests.Cli;

/// <summary>The preview's page and that of <c>--html</c>, in Chromium with a local Ruffle.</summary>
public sealed class PageTests : IDisposable
{
    /// <summary>Markup, in the characters that every system allows in a file's name.</summary>
    private const string AwkwardName = "a&lt;b' #{{name}}%41";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_preview_shows_both_pictures_and_follows_a_save()
    {
        await using var preview = await Preview(folder.Write($"{AwkwardName}.svg", Half("red")));
        await using var page = await Open(preview.Address);
        await BothShow(page, Red);
        Assert.Equal($"{AwkwardName}.svg", await TextOf(page, "h1"));
        Assert.Equal($"{Run.Piping(Half("red"), "convert", "-").Output.Length} bytes", await TextOf(page, "#movie-size"));

        folder.Write(
            $"{AwkwardName}.svg",
            Svg("<rect width='20' height='20' fill='blue'/><image href='&lt;i>x.png' width='5' height='5'/>"));
        await BothShow(page, Blue);
        Assert.Contains("<i>x.png", await TextOf(page, "#diagnostics"));
    }

    [Fact]
    public async Task The_slider_holds_both_pictures_on_a_frame()
    {
        var animation = Svg("""
            <rect width='20' height='20' fill='red'>
              <animate attributeName='fill' values='red;blue' keyTimes='0;0.4' calcMode='discrete'
                  dur='1s' repeatCount='indefinite'/>
            </rect>
            """);
        await using var preview = await Preview(folder.Write("a.svg", animation), "--fps", "2");
        await using var page = await Open(preview.Address);
        foreach (var (frame, color) in new[] { (2, Blue), (1, Red) })
        {
            await page.EvaluateFunctionAsync("value => Object.assign(frame, { value }).dispatchEvent(new Event('input'))", frame);
            await page.WaitForFunctionAsync("end => movie.firstChild.ruffle().loadedConfig?.url.endsWith(end)", $"frame={frame}");
            await BothShow(page, color);
            Assert.Equal($"{frame} / 2", await TextOf(page, "#frame-number"));
        }
    }

    [Fact]
    public async Task A_source_runs_no_script_and_reaches_no_other_server()
    {
        var requests = 0;
        using var other = new LoopbackServer(0, _ => Reply.Named(".txt", $"{Interlocked.Increment(ref requests)}"));
        var drawing = Svg($"""
            <rect id='box' width='20' height='20' fill='red'/><image href='{other.Address}a.png' x='30' width='5' height='5'/>
            <script>document.getElementById('box').setAttribute('fill', 'blue')</script>
            """);
        await using var preview = await Preview(folder.Write("a.svg", drawing));
        await using var page = await Open(preview.Address);
        await BothShow(page, Red);
        Assert.Equal(0, requests);
    }

    [Fact]
    public async Task The_page_of_a_movie_plays_it_at_its_own_size()
    {
        var ruffle = Directory.CreateDirectory(folder["ruffle"]).FullName;
        foreach (var file in Directory.EnumerateFiles((await SharedTheater.Get()).Ruffle.Location))
            File.Copy(file, Path.Combine(ruffle, Path.GetFileName(file)));
        var drawing = folder.Write($"{AwkwardName}.svg", Half());
        Run.Vector("convert", drawing, "--width", "400", "--html", "--ruffle", ruffle).Succeeded();

        using var site = new LoopbackServer(0, address => address.AbsolutePath == "/"
            ? Reply.Named(".html", File.ReadAllBytes(folder[$"{AwkwardName}.html"]))
            : new RuffleFolder(ruffle).Serve(address));
        await using var page = await Open(site.Address);
        var picture = await Shows(page, "#movie", Red);
        Assert.Equal((400, 200, AwkwardName), (picture.Width, picture.Height, await page.GetTitleAsync()));
    }

    private static async Task<RunningPreview> Preview(params string[] arguments) =>
        new([.. arguments, "--ruffle", (await SharedTheater.Get()).Ruffle.Location]);

    private static async Task<IPage> Open(Uri address)
    {
        var page = await (await SharedTheater.Get()).OpenWindow();
        await page.SetViewportAsync(new() { Width = 800, Height = 500 });
        await page.GoToAsync(address.ToString());
        await page.WaitForSelectorAsync("ruffle-player", new() { Visible = true });
        return page;
    }

    private static Task<string> TextOf(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);

    private static async Task BothShow(IPage page, Color color)
    {
        await Shows(page, "#source", color);
        await Shows(page, "#movie", color);
    }

    /// <summary>Waits until the left half of an element has the colour, and returns its picture.</summary>
    private static async Task<Bitmap> Shows(IPage page, string selector, Color color)
    {
        for (var deadline = DateTime.UtcNow + Patience; ; await Task.Delay(100))
        {
            var picture = Bitmap.Decode(await (await page.QuerySelectorAsync(selector)).ScreenshotDataAsync());
            var seen = picture.ColorAt(picture.Width / 4, picture.Height / 2);
            if (seen == color)
                return picture;
            Assert.True(DateTime.UtcNow < deadline, $"{selector} shows {seen}, not {color}.");
        }
    }
}
