namespace Vector.Swf;

/// <summary>An OpenType font, for ActionScript's text engine.</summary>
/// <param name="Id">From 1 to 65535.</param>
/// <param name="Name">The family.</param>
/// <param name="FontFile">The font, with CFF outlines; empty to name a font of the device.</param>
public sealed record DefineFont4(int Id, string Name, SwfList<byte> FontFile) : SwfDefinition(Id)
{
    private const int HasFileFlag = 0x04;
    private const SwfFontTraits Styles = SwfFontTraits.Bold | SwfFontTraits.Italic;

    /// <summary>Bold, italic or both; none by default.</summary>
    public SwfFontTraits Traits { get; init; }

    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.DefineFont4;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Id), new(Name), new(Traits), new(FontFile)];

    internal static DefineFont4 Read(BitReader reader)
    {
        var (id, traits) = (reader.ReadId(), (SwfFontTraits)reader.ReadByte() & Styles);
        return new(id, reader.ReadString(), reader.ReadRest()) { Traits = traits };
    }

    private protected override void WriteCharacter(BitWriter writer)
    {
        writer.WriteByte(writer.InRange((int)Traits, 0, (int)Styles, nameof(Traits)) | (FontFile.Count > 0 ? HasFileFlag : 0));
        writer.WriteString(Name);
        writer.WriteBytes(FontFile.AsSpan());
    }
}
