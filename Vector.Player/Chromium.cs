using PuppeteerSharp;

namespace Vector.Player;

/// <summary>Starts the machine's Chromium without a window, a graphics card or a network.</summary>
internal static class Chromium
{
    /// <summary>Names the browser's executable, where it is not found by itself.</summary>
    private const string PathVariable = "CHROMIUM";

    private const int LongestSide = 2048;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private static readonly string[] UsualNames =
    [
        "chromium", "chromium-browser", "google-chrome",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        @"C:\Program Files\Google\Chrome\Application\chrome.exe",
    ];

    private static readonly string[] Switches =
    [
        "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-gpu-rasterization",
        "--disable-lcd-text", "--force-color-profile=srgb",
        "--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync",

        // PuppeteerSharp joins the switches with spaces, so a value with spaces needs its own quotes.
        "--no-proxy-server", "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"",
    ];

    /// <exception cref="PlayerUnavailableException">It is not installed.</exception>
    public static string Locate() =>
        Programs.Find(Environment.GetEnvironmentVariable(PathVariable) is { Length: > 0 } chosen ? [chosen] : UsualNames)
        ?? throw new PlayerUnavailableException($"Chromium was not found; install it, or give its path in {PathVariable}");

    public static Task<IBrowser> Launch(string executable) => Puppeteer.LaunchAsync(new()
    {
        ExecutablePath = executable,

        // Chromium refuses to start as root with its sandbox on.
        Args = Environment.IsPrivilegedProcess && OperatingSystem.IsLinux() ? [.. Switches, "--no-sandbox"] : Switches,
        DefaultViewport = new() { Width = LongestSide, Height = LongestSide },
        Timeout = (int)Patience.TotalMilliseconds,
    });

    /// <summary>Opens a page in a window of its own, since a tab behind another gets neither frames nor the mouse.</summary>
    public static async Task<IPage> OpenWindow(this IBrowser browser)
    {
        var page = await (await browser.CreateBrowserContextAsync()).NewPageAsync();
        page.DefaultTimeout = page.DefaultNavigationTimeout = (int)Patience.TotalMilliseconds;
        return page;
    }
}
