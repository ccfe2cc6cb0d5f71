namespace Vector.Cli;

/// <summary>Addresses for pages to use.</summary>
internal static class WebAddress
{
    /// <summary>Where Ruffle's documentation says to load it from, at the version that Vector is tested with.</summary>
    public const string PublicRuffle = "https://unpkg.com/@ruffle-rs/ruffle@0.6.0/ruffle.js";

    /// <summary>The address of the file at <paramref name="path"/>, as seen from a page in <paramref name="folder"/>.</summary>
    public static string Relative(string folder, string path) =>
        string.Join('/', Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
}
