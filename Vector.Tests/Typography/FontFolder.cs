using System.Text;
using Vector.Core;
using Vector.Import.Svg;

namespace Vector.Tests.Typography;

/// <summary>A temporary folder of test fonts, so that no test depends on those of the machine.</summary>
internal sealed class FontFolder : IDisposable
{
    public FontFolder(params TestFont[] fonts)
    {
        foreach (var (index, font) in fonts.Index())
            Add($"{index}.ttf", font.ToBytes());
    }

    public string Path { get; } = Directory.CreateTempSubdirectory("vector-fonts-").FullName;

    public void Add(string name, byte[] bytes) => File.WriteAllBytes(System.IO.Path.Join(Path, name), bytes);

    public FontLibrary Library(Dictionary<string, string>? aliases = null) => new([Path], includeSystemFonts: false, aliases);

    /// <summary>A black line at the origin, by default 100 pixels to the em.</summary>
    public Text Line(string characters, Font? font = null, TextAnchor anchor = TextAnchor.Start) =>
        Text.Line(characters, font ?? new("Boxes", 100), default, Color.Black, anchor, Library());

    /// <summary>A drawing of 400 by 200 pixels whose text is set in Boxes at 100 pixels, unless it says otherwise.</summary>
    public static string Drawing(string content) =>
        $"<svg xmlns='http://www.w3.org/2000/svg' width='400' height='200' font-family='Boxes' font-size='100'>{content}</svg>";

    public ImportResult Import(string content) =>
        SvgImporter.Load(new MemoryStream(Encoding.UTF8.GetBytes(Drawing(content))), new() { Fonts = Library() });

    public void Dispose()
    {
        try
        {
            Directory.Delete(Path, recursive: true);
        }
        catch (Exception cause) when (OperatingSystem.IsWindows() && cause is IOException or UnauthorizedAccessException)
        {
            // Windows keeps a font's file until the last typeface that maps it is collected.
        }
    }
}
