using System.Text;
using System.Text.Unicode;

namespace Vector.Core;

/// <summary>Gets the characters out of a text file, however it was saved.</summary>
internal static class TextFile
{
    private const int WesternCodePage = 1252;

    /// <summary>The most likely encoding of a file that is not Unicode.</summary>
    public static Encoding Western => CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage) ?? Encoding.Latin1;

    /// <summary>The Unicode encoding that the bytes show, with or without a byte-order mark; null if they are in none.</summary>
    public static Encoding? UnicodeOf(ReadOnlySpan<byte> file) => file switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(file) ? Encoding.UTF8 : null,
    };

    public static string Decode(ReadOnlySpan<byte> file)
    {
        var encoding = UnicodeOf(file) ?? (file.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8 : Western);
        return encoding.GetString(file.StartsWith(encoding.Preamble) ? file[encoding.Preamble.Length..] : file);
    }
}
