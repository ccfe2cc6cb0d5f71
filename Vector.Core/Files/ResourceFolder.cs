namespace Vector.Core;

/// <summary>The files that an input's references may reach: those under one folder, and never the network.</summary>
/// <param name="root">The folder; null allows no file at all.</param>
/// <param name="baseFolder">The folder that relative references start from; by default <paramref name="root"/>.</param>
internal sealed class ResourceFolder(string? root, string? baseFolder = null)
{
    /// <summary>The resources of an input file: its own folder, unless the user chose another.</summary>
    public static ResourceFolder Of(string inputPath, string? chosenRoot) =>
        Path.GetDirectoryName(Path.GetFullPath(inputPath)) is var own ? new(chosenRoot ?? own, own) : new(null);

    /// <summary>The same resources, as seen from the file at <paramref name="path"/>.</summary>
    public ResourceFolder SeenFrom(string path) => new(root, Path.GetDirectoryName(path));

    /// <summary>The full path of the file that <paramref name="reference"/> names, or null and the reason why not.</summary>
    public string? Locate(string reference, out string reason)
    {
        reason = "Vector never uses the network; save a copy beside the file and refer to that";
        var name = reference.Trim().Replace('\\', '/');
        if (name.StartsWith("file:///", StringComparison.OrdinalIgnoreCase))
            name = name[(OperatingSystem.IsWindows() ? "file:///" : "file://").Length..];
        if (name.StartsWith("//", StringComparison.Ordinal) || name.Contains("://", StringComparison.Ordinal))
            return null;

        reason = "it lies outside the resources folder; allow it with --resources";
        if (root is null)
            return null;
        foreach (var spelling in (ReadOnlySpan<string>)[Uri.UnescapeDataString(name), name])
        {
            if (spelling.Contains('\0', StringComparison.Ordinal))
                continue;
            var path = Path.GetFullPath(spelling, Path.GetFullPath(baseFolder ?? root));
            if (!IsInside(path, root))
                return null;
            if (File.Exists(path))
                return path;
        }
        reason = "there is no such file";
        return null;
    }

    private static bool IsInside(string path, string folder)
    {
        var relative = Path.GetRelativePath(FollowLinks(Path.GetFullPath(folder)), FollowLinks(path));
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    /// <summary>Where a full path really leads, with the symbolic links in every part of it followed.</summary>
    internal static string FollowLinks(string path, int linksLeft = 40)
    {
        if (Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(path)) is not { } parent)
            return path;
        var realParent = FollowLinks(parent, linksLeft);
        var entry = new FileInfo(Path.Combine(realParent, Path.GetFileName(Path.TrimEndingDirectorySeparator(path))));
        return linksLeft > 0 && entry.LinkTarget is { } target
            ? FollowLinks(Path.GetFullPath(target, realParent), linksLeft - 1)
            : entry.FullName;
    }
}
