namespace Vector.Core;

/// <summary>
/// The fonts that text may use. No folder is read until some text needs it, and none is read twice,
/// so share one library among conversions, parallel ones too.
/// </summary>
public sealed class FontLibrary
{
    private readonly Lazy<FontCatalog>[] catalogs;
    private readonly Dictionary<string, string> aliases = [];

    /// <summary>A library of the fonts in some folders and, after those, the system's.</summary>
    /// <param name="folders">Folders to search, with their subfolders, or single font files.</param>
    /// <param name="includeSystemFonts">Whether the system's fonts are used too, as they are by default.</param>
    /// <param name="aliases">The family to use in place of a family, a generic family or <c>default</c>.</param>
    /// <exception cref="VectorException">One of the folders does not exist.</exception>
    public FontLibrary(
        IEnumerable<string> folders, bool includeSystemFonts = true, IEnumerable<KeyValuePair<string, string>>? aliases = null)
    {
        string[] chosen = [.. folders];
        if (chosen.FirstOrDefault(folder => !Path.Exists(folder)) is { } missing)
            throw new VectorException(missing, "unreadable", "there is no such folder of fonts");
        Lazy<FontCatalog> own = new(() => FontCatalog.Scan(chosen));
        catalogs = includeSystemFonts ? [own, new(() => FontCatalog.Scan(SystemFonts.Folders()))] : [own];
        foreach (var (name, family) in aliases ?? [])
            this.aliases[FamilyNames.Key(name)] = family;
    }

    /// <summary>The fonts that are installed on this machine.</summary>
    public static FontLibrary System { get; } = new([]);

    /// <summary>The faces of each source in order of choice. A source is scanned only when it is reached.</summary>
    internal IEnumerable<IReadOnlyList<FontFace>> FacesBySource => catalogs.Select(catalog => catalog.Value.Faces);

    internal string? AliasOf(string family) => aliases.GetValueOrDefault(FamilyNames.Key(family));

    /// <summary>The faces that go by <paramref name="name"/> in the first source that has any.</summary>
    internal IReadOnlyList<FontFace> FacesNamed(string name) =>
        catalogs.Select(catalog => catalog.Value.Named(name)).FirstOrDefault(faces => faces.Count > 0) ?? [];
}
