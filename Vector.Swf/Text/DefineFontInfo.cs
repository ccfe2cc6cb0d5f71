namespace Vector.Swf;

/// <summary>Gives a <see cref="DefineFont"/> its name and character codes.</summary>
/// <param name="FontId">The font.</param>
/// <param name="Name">The family, in up to 255 bytes.</param>
/// <param name="Codes">The character of each glyph.</param>
public sealed record DefineFontInfo(int FontId, string Name, SwfList<int> Codes) : SwfTag
{
    private const int SpareBits = 2;

    private static readonly SwfList<SwfFontTraits> TraitOrder =
        [SwfFontTraits.SmallText, SwfFontTraits.ShiftJis, SwfFontTraits.Ansi, SwfFontTraits.Italic, SwfFontTraits.Bold];

    /// <summary>None by default.</summary>
    public SwfFontTraits Traits { get; init; }

    /// <summary>
    /// The language that guides line breaking, or 0 for none. Any but null, the default, makes the tag DefineFontInfo2.
    /// </summary>
    public byte? Language { get; init; }

    /// <inheritdoc/>
    public override SwfTagCode Code => Language is null ? SwfTagCode.DefineFontInfo : SwfTagCode.DefineFontInfo2;

    internal override IEnumerable<int> UsedIds => [FontId];

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(FontId), new(Name), new(Traits), new(Language), new(Codes)];

    internal static DefineFontInfo Read(BitReader reader, bool hasLanguage)
    {
        var (id, name) = (reader.ReadId(), reader.ReadCountedString());
        reader.ReadBits(SpareBits);
        var traits = TraitOrder.Aggregate(SwfFontTraits.None, (found, trait) => reader.ReadFlag() ? found | trait : found);
        var coding = new CharacterCoding(IsWide: reader.ReadFlag());
        byte? language = hasLanguage ? reader.ReadByte() : null;
        var codes = reader.ReadList(reader.Remaining / coding.Length, coding.Read);
        return new(id, name, codes) { Traits = traits, Language = language };
    }

    private protected override void WriteBody(BitWriter writer)
    {
        var coding = CharacterCoding.For(Traits, Codes, isAlwaysWide: Language is not null);
        writer.WriteId(FontId);
        writer.WriteCountedString(Name);
        writer.WriteBits(0, SpareBits);
        writer.WriteFlags([.. TraitOrder.Select(trait => Traits.HasFlag(trait)), coding.IsWide]);
        if (Language is { } language)
            writer.WriteByte(language);
        foreach (var code in Codes)
            coding.Write(writer, code);
    }
}
