namespace Vector.Export.Flash;

/// <summary>
/// Completes a movie's fonts and texts. A font comes before its first use and can never be added to, but its glyphs are known
/// only after the last frame. So those tags keep their places in the movie, and are written when it ends.
/// </summary>
internal sealed class FontSubsets(FlashTarget target)
{
    /// <summary>The most that a text grows by, for each glyph and for its header, when its glyphs are numbered anew.</summary>
    private const int GrowthPerGlyph = 2, GrowthOfHeader = 4;

    /// <summary>
    /// The subsets by font identifier, with and without the frame in hand, which may yet be left out of the movie.
    /// </summary>
    private readonly Dictionary<int, FontSubset> drawn = [], committed = [];

    private readonly List<TextCharacter> textsInHand = [];
    private readonly List<DefineFont2> fonts = [];
    private long textLength;

    /// <summary>At least the length of all the fonts and texts, those of the frame in hand included.</summary>
    public long Length => textLength + fonts.Sum(font => (long)drawn[font.Id].Complete(font).EncodedLength());

    public static bool IsLate(SwfTag tag) => tag is DefineFont2 or DefineText;

    /// <summary>Takes note of a character of the frame in hand, and of its tag as it stands.</summary>
    public void Note(Character character, SwfTag tag)
    {
        if (tag is DefineFont2 font)
            fonts.Add(font);
        if (character is not TextCharacter text)
            return;
        textsInHand.Add(text);
        textLength += tag.EncodedLength() + GrowthPerGlyph * text.Glyphs.Count + GrowthOfHeader;
        Include(text, drawn);
    }

    public void CommitFrame()
    {
        textsInHand.ForEach(text => Include(text, committed));
        textsInHand.Clear();
    }

    public SwfTag Complete(SwfTag tag) => tag switch
    {
        DefineFont2 font => committed[font.Id].Complete(font),
        DefineText text => text with { Records = [.. Renumbered(text.Records)] },
        _ => tag,
    };

    private void Include(TextCharacter text, Dictionary<int, FontSubset> subsets)
    {
        foreach (var glyph in text.Glyphs)
        {
            if (!subsets.ContainsKey(glyph.Font.Id) && glyph.Font.Character is FontCharacter font)
                subsets[glyph.Font.Id] = new(font.Face, target);
            subsets[glyph.Font.Id].Include(glyph, glyph.Height * text.Unit);
        }
    }

    private IEnumerable<SwfTextRecord> Renumbered(SwfList<SwfTextRecord> records)
    {
        var fontId = 0;
        foreach (var record in records)
        {
            var subset = committed[fontId = record.Font?.FontId ?? fontId];
            var glyphs = record.Glyphs.Select(glyph => glyph with { Index = subset.IndexOf(glyph.Index) });
            yield return record with { Glyphs = [.. glyphs] };
        }
    }
}
