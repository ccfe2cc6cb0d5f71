using Vector.Player;
using Vector.Tests;

[assembly: AssemblyFixture(typeof(SharedTheater))]

namespace Vector.Tests;

/// <summary>The one browser of a test run, started by the first test that needs it.</summary>
public sealed class SharedTheater : IAsyncDisposable
{
    private readonly Lazy<Task<Theater>> theater = new(Theater.Open);

    public async ValueTask DisposeAsync()
    {
        if (theater is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
            await (await theater.Value).DisposeAsync();
    }

    /// <summary>The browser. The calling test is skipped where there can be none.</summary>
    internal static async Task<Theater> Get()
    {
        var shared = await TestContext.Current.GetFixture<SharedTheater>()
            ?? throw new InvalidOperationException("No test is running.");
        try
        {
            return await shared.theater.Value;
        }
        catch (PlayerUnavailableException missing)
        {
            throw Xunit.Sdk.SkipException.ForSkip(missing.Message);
        }
    }
}
