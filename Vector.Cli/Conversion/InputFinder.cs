namespace Vector.Cli;

/// <summary>Turns the paths on a command line into files, searching folders to any depth.</summary>
internal sealed class InputFinder
{
    /// <summary>macOS keeps a file's attributes under such a name on other systems' disks and in zip files.</summary>
    private const string AppleDoublePrefix = "._";

    private readonly string root;
    private readonly string[] extensions;
    private readonly FileIdentity identity = new();
    private readonly HashSet<string> ancestors = [];
    private readonly List<Input> found = [];

    private InputFinder(string root, string[] extensions) => (this.root, this.extensions) = (root, extensions);

    /// <summary>A folder's files come in natural order. An empty or unreadable one becomes an input with a problem.</summary>
    public static List<Input> Find(IEnumerable<string> paths, string[] extensions) =>
        paths.Distinct()
            .SelectMany(path => Directory.Exists(path) ? new InputFinder(path, extensions).Search() : [new(path)])
            .ToList();

    public static bool HasExtension(string path, string[] extensions) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private List<Input> Search()
    {
        Search(root);
        return found.Count > 0
            ? found
            : [new Input(root, root).Refused("no-input", $"the folder holds no {string.Join(" or ", extensions)} file")];
    }

    private void Search(string folder)
    {
        // A symbolic link may lead back to a folder above.
        var real = identity.Of(folder);
        if (!ancestors.Add(real))
            return;
        try
        {
            var files = Directory.EnumerateFiles(folder).Where(IsWanted).InNaturalOrder(path => path);
            found.AddRange(files.Select(path => new Input(path, root)));
            foreach (var subfolder in Directory.GetDirectories(folder).InNaturalOrder(path => path))
                Search(subfolder);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            found.Add(new Input(folder, root).Refused("unreadable", cause.Message));
        }
        ancestors.Remove(real);
    }

    private bool IsWanted(string path) =>
        HasExtension(path, extensions) && !Path.GetFileName(path).StartsWith(AppleDoublePrefix, StringComparison.Ordinal);
}
