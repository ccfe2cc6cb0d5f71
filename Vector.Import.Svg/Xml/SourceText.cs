using System.IO.Compression;
using System.Text;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>The characters of a file, however it was zipped and encoded.</summary>
internal sealed class SourceText
{
    public const int LongestDeclaration = 256;


    private readonly byte[] bytes;
    private readonly Encoding encoding;

    public SourceText(byte[] file, ImportSession session)
    {
        bytes = file is [0x1F, 0x8B, ..] ? Unzip(file, session) : file;
        encoding = EncodingOf(bytes, session.Log);
    }

    /// <summary>Roughly how many elements it holds, found far sooner than by reading them; 0 in a wide encoding.</summary>
    public int CountStartTags() =>
        encoding is UnicodeEncoding or UTF32Encoding ? 0 : bytes.AsSpan().Count((byte)'<') - bytes.AsSpan().Count("</"u8);

    /// <summary>
    /// Roughly how many attributes its longest tag has, which the XML reader would take quadratic time to find.
    /// </summary>
    public int CountAttributesInOneTag()
    {
        var most = 0;
        foreach (var tag in bytes.AsSpan().Split((byte)'<'))
            most = Math.Max(most, bytes.AsSpan(tag).Count((byte)'='));
        return most;
    }

    public StreamReader Open() => new(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);

    private static byte[] Unzip(byte[] file, ImportSession session)
    {
        try
        {
            using var unzipped = new GZipStream(new MemoryStream(file), CompressionMode.Decompress);
            return InputFile.Read(unzipped, session.Log.File, session.Limits);
        }
        catch (InvalidDataException)
        {
            throw session.Log.Error("malformed", "the file is gzipped, but damaged");
        }
    }

    /// <summary>The bytes outrank the declaration, which editors leave as it was when they save in another encoding.</summary>
    private static Encoding EncodingOf(ReadOnlySpan<byte> file, DiagnosticLog log)
    {
        if ((TextFile.UnicodeOf(file) ?? DeclaredCodePage(file)) is { } known)
            return known;
        log.Warn("encoding", "the file is not UTF-8 and names no other known encoding, so it is read as Windows-1252; "
            + "if its text looks wrong, save it as UTF-8");
        return TextFile.Western;
    }

    private static Encoding? DeclaredCodePage(ReadOnlySpan<byte> file)
    {
        var head = Encoding.Latin1.GetString(file[..Math.Min(file.Length, LongestDeclaration)]);
        if (PseudoAttribute(head.Split("?>")[0], "encoding") is not { } name)
            return null;

        // Browsers read Latin-1 as its Windows superset, which is what such files really hold.
        return name.ToUpperInvariant() is "ISO-8859-1" or "LATIN1" or "LATIN-1"
            ? TextFile.Western
            : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    /// <summary>The quoted value after <paramref name="name"/> in an XML declaration or processing instruction.</summary>
    public static string? PseudoAttribute(string instruction, string name) =>
        instruction.Split(name, 2) is [_, var rest] && rest.Split(['"', '\''], 3) is [_, var value, _] ? value : null;
}
