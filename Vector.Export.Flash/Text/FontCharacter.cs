namespace Vector.Export.Flash;

/// <summary>A typeface. It is defined without glyphs, which <see cref="FontSubsets"/> adds once all the text is known.</summary>
internal sealed record FontCharacter(Typeface Face) : Character
{
    private const int LongestName = 63;

    public override CharacterKind Kind => CharacterKind.Font;

    public override SwfDefinition Define(int id, FlashTarget target)
    {
        var name = Face.Family.EnumerateRunes().Where(letter => letter.Value >= ' ' && (letter.IsAscii || target.HasUnicode));
        return new DefineFont2(id, string.Concat(name.Take(LongestName)), [])
        {
            Traits = (Face.IsBold ? SwfFontTraits.Bold : 0) | (Face.IsItalic ? SwfFontTraits.Italic : 0)
                | (target.HasUnicode ? 0 : SwfFontTraits.Ansi),
        };
    }
}
