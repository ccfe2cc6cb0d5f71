namespace Vector.Export.Flash;

/// <summary>The glyphs of one typeface that a movie uses.</summary>
internal sealed class FontSubset(Typeface face, FlashTarget target)
{
    private const int FirstPrivateCode = 0xE000;

    private readonly SortedDictionary<int, int> characters = [];
    private double largestEm;
    private Table? table;

    private Table Encoded => table ??= Encode();

    /// <summary>Notes that a glyph is shown at a size of <paramref name="em"/> pixels.</summary>
    public void Include(TextGlyph glyph, double em)
    {
        if (characters.TryAdd(glyph.Id, glyph.Code) || em > largestEm)
            (largestEm, table) = (Math.Max(largestEm, em), null);
    }

    public int IndexOf(int glyph) => Encoded.Indices[glyph];

    public DefineFont2 Complete(DefineFont2 empty) => empty with { Version = Encoded.Version, Glyphs = Encoded.Glyphs };

    private Table Encode()
    {
        var (shapes, codes) = (new GlyphShapes(largestEm, target), Codes());
        return new(
            shapes.FontVersion,
            [.. codes.Select(entry => new SwfGlyph(entry.Key, shapes.Encode(face.Outline(entry.Value))))],
            codes.Values.Index().ToDictionary(entry => entry.Item, entry => entry.Index));
    }

    /// <summary>
    /// The glyph of each code, in the ascending order that the format asks for. A character's usual glyph has first claim to its
    /// code. Its other forms, and characters beyond 16 bits, get codes for private use.
    /// </summary>
    private SortedDictionary<int, int> Codes()
    {
        SortedDictionary<int, int> codes = [];
        List<int> uncoded = [];
        foreach (var (glyph, character) in characters.OrderBy(entry => face.GlyphOf(entry.Value) != entry.Key))
        {
            if (character > char.MaxValue || !codes.TryAdd(character, glyph))
                uncoded.Add(glyph);
        }
        var spare = (char)FirstPrivateCode;
        foreach (var glyph in uncoded)
        {
            while (!codes.TryAdd(spare, glyph))
                spare++;
        }
        return codes;
    }

    private sealed record Table(int Version, SwfList<SwfGlyph> Glyphs, Dictionary<int, int> Indices);
}
