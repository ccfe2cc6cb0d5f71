namespace Vector.Swf;

/// <summary>A character's name.</summary>
/// <param name="Id">The character; in <see cref="SymbolClass"/>, 0 is the main timeline.</param>
/// <param name="Name">Its linkage name or class.</param>
public readonly record struct SwfSymbol(int Id, string Name) : ISwfValue<SwfSymbol>
{
    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Id), new(Name)];

    static SwfSymbol ISwfValue<SwfSymbol>.Read(BitReader reader) => new(reader.ReadUInt16(), reader.ReadString());

    void ISwfValue<SwfSymbol>.Write(BitWriter writer)
    {
        writer.WriteUInt16(Id);
        writer.WriteString(Name);
    }
}

/// <summary>Gives characters the linkage names by which scripts and other movies load them.</summary>
/// <param name="Symbols">Characters that are already defined.</param>
public sealed record ExportAssets(SwfList<SwfSymbol> Symbols) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.ExportAssets;

    internal override IEnumerable<int> UsedIds => Symbols.Select(symbol => symbol.Id);

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Symbols)];

    internal static ExportAssets Read(BitReader reader) =>
        new(reader.ReadList(reader.ReadUInt16(), symbols => new SwfSymbol(symbols.ReadId(), symbols.ReadString())));

    private protected override void WriteBody(BitWriter writer)
    {
        writer.WriteUInt16(Symbols.Count);
        foreach (var symbol in Symbols)
        {
            writer.WriteId(symbol.Id);
            writer.WriteString(symbol.Name);
        }
    }
}

/// <summary>Binds characters to ActionScript 3 classes.</summary>
/// <param name="Symbols">Characters that are already defined.</param>
public sealed record SymbolClass(SwfList<SwfSymbol> Symbols) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.SymbolClass;

    internal override IEnumerable<int> UsedIds => Symbols.Select(symbol => symbol.Id).Where(id => id != 0);

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Symbols)];

    internal static SymbolClass Read(BitReader reader) => new(reader.ReadList<SwfSymbol>(reader.ReadUInt16()));

    private protected override void WriteBody(BitWriter writer)
    {
        writer.WriteUInt16(Symbols.Count);
        writer.WriteAll(Symbols);
    }
}
