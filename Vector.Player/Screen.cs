using PuppeteerSharp;
using Vector.Core;

namespace Vector.Player;

/// <summary>A movie in Ruffle, on a clock that moves only when told to. Points are in the stage's pixels.</summary>
internal sealed class Screen(IPage page, double scale, Func<Task> giveBack) : IAsyncDisposable
{
    /// <summary>Ruffle acts on the mouse in one tick, and runs what that set off in the next.</summary>
    private const int TicksToRespond = 2;

    private Sighting seen = new("", [], []);
    private Bitmap? picture;
    private bool hasUsedMouse;
    private bool isPressed;

    /// <summary>What the player shows now.</summary>
    public Bitmap Picture => picture ??= Bitmap.Decode(Convert.FromBase64String(seen.Png));

    /// <summary>The addresses that the movie has opened so far.</summary>
    public IReadOnlyList<Link> Opened => [.. seen.Opened.Select(pair => new Link(pair[0], pair[1]))];

    /// <summary>The errors that the player has logged, which may be the only sign that it skipped a malformed tag.</summary>
    public IReadOnlyList<string> Errors => seen.Errors;

    public Color ColorAt(double x, double y) => Picture.ColorAt((int)(x * scale), (int)(y * scale));

    public async Task Advance(int frames) =>
        (seen, picture) = (await page.EvaluateFunctionAsync<Sighting>("advance", frames), null);

    public async Task Hover(double x, double y)
    {
        hasUsedMouse = true;
        await page.Mouse.MoveAsync((decimal)(x * scale), (decimal)(y * scale));
        await Advance(TicksToRespond);
    }

    public async Task Press(double x, double y)
    {
        await Hover(x, y);
        await page.Mouse.DownAsync();
        isPressed = true;
        await Advance(TicksToRespond);
    }

    public async Task Release()
    {
        await page.Mouse.UpAsync();
        isPressed = false;
        await Advance(TicksToRespond);
    }

    public async Task Click(double x, double y)
    {
        await Press(x, y);
        await Release();
    }

    public async ValueTask DisposeAsync()
    {
        // The next movie must not find the mouse on one of its buttons.
        if (hasUsedMouse)
            await page.Mouse.MoveAsync(-1, -1);
        if (isPressed)
            await page.Mouse.UpAsync();
        await giveBack();
    }

    private sealed record Sighting(string Png, string[][] Opened, string[] Errors);
}
