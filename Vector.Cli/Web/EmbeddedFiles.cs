using System.Reflection;

namespace Vector.Cli;

/// <summary>Reads the text files that are built into an assembly.</summary>
internal static class EmbeddedFiles
{
    public static string ReadText(this Assembly assembly, string name)
    {
        var stream = assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(null, name);
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }
}
