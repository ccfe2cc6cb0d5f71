using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using Vector.Cli;

namespace Vector.Player;

/// <summary>Fetches the Ruffle that package.json pins, once, into a folder of the user's that all checkouts share.</summary>
internal static class RuffleInstaller
{
    private const string Manifest = "package.json";

    /// <exception cref="PlayerUnavailableException">It is not there yet, and npm is missing or fails.</exception>
    public static async Task<RuffleFolder> Install()
    {
        var manifest = typeof(RuffleInstaller).Assembly.ReadText(Manifest);
        var fingerprint = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(manifest)))[..12];
        var home = Path.Combine(CacheFolder(), "vector", $"player-{fingerprint}");
        if (!Directory.Exists(home))
            await InstallInto(home, manifest);
        return new(Path.Combine(home, "node_modules", "@ruffle-rs", "ruffle"));
    }

    private static string CacheFolder() => Environment.GetEnvironmentVariable("XDG_CACHE_HOME") ?? (OperatingSystem.IsWindows()
        ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache"));

    /// <summary>The folder gets its name only when complete, so an interrupted or simultaneous run does no harm.</summary>
    private static async Task InstallInto(string home, string manifest)
    {
        var npm = Programs.Find("npm") ?? throw new PlayerUnavailableException("npm, which fetches Ruffle, is not on the PATH");
        var scratch = Directory.CreateDirectory($"{home}.{Path.GetRandomFileName()}").FullName;
        try
        {
            await File.WriteAllTextAsync(Path.Combine(scratch, Manifest), manifest);
            await RunNpm(npm, scratch);
            Directory.Move(scratch, home);
        }
        catch (IOException) when (Directory.Exists(home))
        {
            // Another run was quicker.
        }
        finally
        {
            if (Directory.Exists(scratch))
                Directory.Delete(scratch, recursive: true);
        }
    }

    private static async Task RunNpm(string npm, string folder)
    {
        using var process = new Process();
        process.StartInfo = new(npm, "install --ignore-scripts --no-audit --no-fund --no-update-notifier --loglevel=error")
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        process.Start();
        var output = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        if (process.ExitCode != 0)
            throw new PlayerUnavailableException($"npm could not fetch Ruffle: {string.Concat(output)}");
    }
}
