namespace Vector.Swf;

/// <summary>Says whose a font is.</summary>
/// <param name="FontId">The font.</param>
/// <param name="Name">Its full name.</param>
/// <param name="Copyright">Its copyright notice.</param>
public sealed record DefineFontName(int FontId, string Name, string Copyright) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.DefineFontName;

    internal override IEnumerable<int> UsedIds => [FontId];

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(FontId), new(Name), new(Copyright)];

    private protected override void WriteBody(BitWriter writer)
    {
        writer.WriteId(FontId);
        writer.WriteString(Name);
        writer.WriteString(Copyright);
    }
}
