using static System.Environment;

namespace Vector.Core;

/// <summary>Where each system keeps its fonts. Reading these folders directly needs no fontconfig.</summary>
internal static class SystemFonts
{
    /// <summary>The user's folders, then the machine's. Some may not exist.</summary>
    public static IEnumerable<string> Folders()
    {
        var (home, data) = (GetFolderPath(SpecialFolder.UserProfile), GetFolderPath(SpecialFolder.LocalApplicationData));
        string[] folders =
            OperatingSystem.IsWindows() ? [Path.Join(data, "Microsoft", "Windows", "Fonts"), GetFolderPath(SpecialFolder.Fonts)]
            : OperatingSystem.IsMacOS() ? [Path.Join(home, "Library/Fonts"), "/Library/Fonts", "/System/Library/Fonts"]
            : [Path.Join(home, ".fonts"), .. SharedDataFolders().Prepend(data).Select(folder => Path.Join(folder, "fonts"))];

        // An account without a home would otherwise search the current folder.
        return folders.Where(Path.IsPathRooted).Distinct();
    }

    private static string[] SharedDataFolders() =>
        [.. (GetEnvironmentVariable("XDG_DATA_DIRS") ?? "").Split(':'), "/usr/local/share", "/usr/share"];
}
