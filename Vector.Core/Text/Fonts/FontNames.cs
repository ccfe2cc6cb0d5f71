using HarfBuzzSharp;

namespace Vector.Core;

/// <summary>Reads the names by which a drawing may ask for a face.</summary>
internal static class FontNames
{
    private const uint LongestName = 128;

    /// <summary>Illustrator asks for fonts by their PostScript names, so those count as well as families.</summary>
    private static readonly OpenTypeNameId[] Kinds =
        [OpenTypeNameId.TypographicFamily, OpenTypeNameId.FontFamily, OpenTypeNameId.FullName, OpenTypeNameId.PostscriptName];

    public static unsafe string[] Of(Face face)
    {
        var entries = new ReadOnlySpan<HarfBuzzNative.NameEntry>(HarfBuzzNative.ListNames(face.Handle, out var count), count)
            .ToArray();
        var names = Kinds.SelectMany(kind => entries.Where(entry => entry.Id == (uint)kind).Select(entry => Read(face, entry)));

        // Names in ASCII come first, as the ones that any reader of a message can type.
        return [.. names.Where(name => name.Length > 0).Distinct().OrderBy(name => !System.Text.Ascii.IsValid(name))];
    }

    private static unsafe string Read(Face face, HarfBuzzNative.NameEntry entry)
    {
        var letters = stackalloc char[(int)LongestName];
        var length = LongestName;
        _ = HarfBuzzNative.ReadName(face.Handle, entry.Id, entry.Language, ref length, letters);
        return new(letters, 0, (int)length);
    }
}
