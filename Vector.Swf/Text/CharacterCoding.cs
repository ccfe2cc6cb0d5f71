namespace Vector.Swf;

/// <summary>Whether a font's character codes take one byte or two.</summary>
internal readonly record struct CharacterCoding(bool IsWide)
{
    public int Length => IsWide ? sizeof(ushort) : sizeof(byte);

    /// <summary>Unicode must be wide; a code page need be only when a code is past 255.</summary>
    public static CharacterCoding For(SwfFontTraits traits, IEnumerable<int> codes, bool isAlwaysWide) =>
        new(isAlwaysWide || (traits & (SwfFontTraits.Ansi | SwfFontTraits.ShiftJis)) == 0
            || codes.Any(code => code > byte.MaxValue));

    public int Read(BitReader reader) => IsWide ? reader.ReadUInt16() : reader.ReadByte();

    public void Write(BitWriter writer, int code)
    {
        if (IsWide)
            writer.WriteUInt16(code, "a character's Code");
        else
            writer.WriteByte(code, "a character's Code");
    }
}
