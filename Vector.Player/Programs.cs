namespace Vector.Player;

/// <summary>Finds installed programs.</summary>
internal static class Programs
{
    /// <summary>The path of the first of <paramref name="names"/> that is on the PATH or is itself a full path.</summary>
    public static string? Find(params string[] names)
    {
        var folders = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [""];
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ".cmd", ""] : [""];
        var candidates =
            from name in names from folder in folders from ending in endings select Path.Combine(folder, name + ending);
        return candidates.FirstOrDefault(File.Exists);
    }
}
