namespace Vector.Swf;

/// <summary>
/// A tag kept as bytes and written back unchanged: one of a kind that has no type here, or one that players bear but its
/// type would refuse, such as a shape that chooses a style outside its tables.
/// </summary>
/// <param name="Code">From 1 to 1023.</param>
/// <param name="Body">The bytes after the tag's header.</param>
public sealed record RawTag(SwfTagCode Code, SwfList<byte> Body) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code { get; } = Code;

    internal override IEnumerable<int> DefinedIds => Code switch
    {
        SwfTagCode.ImportAssets or SwfTagCode.ImportAssets2 => ImportedIds(),
        _ when DefinesCharacter && Body is [var low, var high, ..] => [low | high << 8],
        _ => [],
    };

    private bool DefinesCharacter => TagName.StartsWith("Define", StringComparison.Ordinal) && Code is not (
        SwfTagCode.DefineButtonSound or SwfTagCode.DefineButtonCxform or SwfTagCode.DefineScalingGrid
        or SwfTagCode.DefineFontInfo or SwfTagCode.DefineFontInfo2 or SwfTagCode.DefineFontName
        or SwfTagCode.DefineFontAlignZones or SwfTagCode.DefineSceneAndFrameLabelData);

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Body)];

    private protected override void WriteBody(BitWriter writer) => writer.WriteBytes(Body.AsSpan());

    /// <summary>The body is an address, two spare bytes in the later tag, and then a list like that of ExportAssets.</summary>
    private IEnumerable<int> ImportedIds()
    {
        try
        {
            var reader = new BitReader(Body.AsSpan().ToArray());
            reader.ReadString();
            reader.ReadSpan(Code == SwfTagCode.ImportAssets2 ? 2 : 0);
            return ExportAssets.Read(reader).UsedIds;
        }
        catch (SwfFormatException)
        {
            // A player imports nothing from such a tag either.
            return [];
        }
    }
}
