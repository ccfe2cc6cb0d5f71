using System.Collections.Concurrent;
using PuppeteerSharp;
using Vector.Cli;
using Vector.Core;

namespace Vector.Player;

/// <summary>One Chromium that plays movies in Ruffle and draws SVG files. Several callers may use it at once.</summary>
internal sealed class Theater : IAsyncDisposable
{
    /// <summary>Ruffle frees a movie's memory late, so a page is replaced after this many.</summary>
    private const int ShowingsPerPage = 40;

    private readonly IBrowser browser;
    private readonly LoopbackServer server;
    private readonly ConcurrentDictionary<string, Reply> offered = [];
    private readonly ConcurrentStack<(IPage Page, int Showings)> idle = [];

    private Theater(IBrowser browser, RuffleFolder ruffle)
    {
        (this.browser, Ruffle) = (browser, ruffle);
        offered["/"] = Reply.Named(".html", typeof(Theater).Assembly.ReadText("stage.html"));
        server = new(0, address => offered.GetValueOrDefault(address.AbsolutePath) ?? ruffle.Serve(address));
    }

    public RuffleFolder Ruffle { get; }

    /// <exception cref="PlayerUnavailableException">Chromium or Ruffle cannot be had.</exception>
    public static async Task<Theater> Open()
    {
        var executable = Chromium.Locate();
        var ruffle = await RuffleInstaller.Install();
        return new(await Chromium.Launch(executable), ruffle);
    }

    /// <summary>Loads a movie and shows a frame of it. Dispose the screen to free its page for the next.</summary>
    public async Task<Screen> Play(byte[] swf, Showing showing)
    {
        var reel = Reel.Of(swf, showing);
        var (page, giveBack) = await BorrowPage();
        await Offering(".swf", reel.File, address =>
            page.EvaluateFunctionAsync("loadMovie", address, reel.Width, reel.Height, reel.FrameRate));
        var screen = new Screen(page, reel.Scale, giveBack);
        await screen.Advance(reel.TicksToStart);
        return screen;
    }

    /// <summary>Chromium's own picture of an SVG file, on white.</summary>
    /// <param name="svg">The file.</param>
    /// <param name="width">The drawing's own width.</param>
    /// <param name="height">The drawing's own height.</param>
    /// <param name="scale">The picture's pixels to each of the drawing's.</param>
    /// <param name="seconds">The moment at which its SMIL and CSS animations are held.</param>
    public async Task<Bitmap> Draw(byte[] svg, double width, double height, double scale = 1, double seconds = 0)
    {
        var (page, giveBack) = await BorrowPage();
        await Offering(".svg", svg, address => page.EvaluateFunctionAsync("showSvg", address, width, height, scale, seconds));
        var png = await page.ScreenshotDataAsync(new()
        {
            Clip = new() { Width = (decimal)Math.Round(width * scale), Height = (decimal)Math.Round(height * scale) },
            CaptureBeyondViewport = false,
            OptimizeForSpeed = true,
        });
        await giveBack();
        return Bitmap.Decode(png);
    }

    /// <summary>An empty page on the real clock, for the caller to use and close.</summary>
    public Task<IPage> OpenWindow() => browser.OpenWindow();

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        server.Dispose();
    }

    private async Task<(IPage Page, Func<Task> GiveBack)> BorrowPage()
    {
        if (!idle.TryPop(out var stage))
        {
            stage = (await browser.OpenWindow(), 0);
            await stage.Page.GoToAsync(server.Address.ToString());
        }
        return (stage.Page, GiveBack);

        async Task GiveBack()
        {
            if (stage.Showings < ShowingsPerPage)
                idle.Push((stage.Page, stage.Showings + 1));
            else
                await stage.Page.BrowserContext.CloseAsync();
        }
    }

    private async Task Offering(string extension, byte[] file, Func<string, Task> use)
    {
        var address = $"/{Guid.NewGuid()}{extension}";
        offered[address] = Reply.Named(address, file);
        try
        {
            await use(address);
        }
        finally
        {
            offered.TryRemove(address, out _);
        }
    }
}
