namespace Vector.Player;

/// <summary>A folder that lasts as long as one test or measurement.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("vector-").FullName;

    /// <summary>Every file and empty folder in it, as sorted relative paths with forward slashes.</summary>
    public string[] Contents =>
    [
        .. Directory.EnumerateFileSystemEntries(Root, "*", SearchOption.AllDirectories)
            .Where(path => !Directory.Exists(path) || !Directory.EnumerateFileSystemEntries(path).Any())
            .Select(path => Path.GetRelativePath(Root, path).Replace(Path.DirectorySeparatorChar, '/'))
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>The full path of <paramref name="name"/>, which need not exist.</summary>
    public string this[string name] => Path.GetFullPath(name, Root);

    /// <summary>Writes a file, and any folders above it, and returns its full path.</summary>
    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        new FileInfo(this[name]).Directory?.Create();
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
