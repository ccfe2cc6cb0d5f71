using System.Collections.Concurrent;
using Vector.Core;

namespace Vector.Cli;

/// <summary>Gives the same text for any two paths that lead to the same file, whether or not it exists yet.</summary>
internal sealed class FileIdentity
{
    private readonly ConcurrentDictionary<string, string> realFolders = [];

    public string Of(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        var real = Path.GetDirectoryName(full) is { } folder && new FileInfo(full).LinkTarget is null
            ? Path.Join(realFolders.GetOrAdd(folder, _ => ResourceFolder.FollowLinks(folder)), Path.GetFileName(full))
            : ResourceFolder.FollowLinks(full);
        return OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? real.ToUpperInvariant() : real;
    }
}
