namespace Vector.Core;

/// <summary>The faces in some folders, by name.</summary>
internal sealed class FontCatalog
{
    private static readonly string[] Extensions = [".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2"];

    /// <summary>The depth is limited because a link to a folder can lead in a circle.</summary>
    private static readonly EnumerationOptions Recursively = new() { RecurseSubdirectories = true, MaxRecursionDepth = 8 };

    private readonly ILookup<string, FontFace> byName;

    private FontCatalog(List<FontFace> faces)
    {
        Faces = faces;
        byName = faces.SelectMany(face => face.Names.Select(FamilyNames.Key).Distinct(), (face, key) => (face, key))
            .ToLookup(entry => entry.key, entry => entry.face);
    }

    /// <summary>In the order of their folders and paths, so that equal candidates are always chosen alike.</summary>
    public IReadOnlyList<FontFace> Faces { get; }

    public static FontCatalog Scan(IEnumerable<string> folders) =>
        new([.. folders.SelectMany(FilesIn).Distinct().SelectMany(FacesIn)]);

    public IReadOnlyList<FontFace> Named(string name) => [.. byName[FamilyNames.Key(name)]];

    private static IEnumerable<string> FilesIn(string folder)
    {
        if (!Directory.Exists(folder))
            return File.Exists(folder) ? [Path.GetFullPath(folder)] : [];
        return Directory.EnumerateFiles(Path.GetFullPath(folder), "*", Recursively)
            .Where(path => Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            .Order(StringComparer.Ordinal);
    }

    private static List<FontFace> FacesIn(string path)
    {
        try
        {
            return FontFace.AllIn(FontData.FromFile(path));
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            // One broken font must not stop the rest. Text that asks for it is warned that it is missing.
            return [];
        }
    }
}
