namespace Vector.Swf;

/// <summary>A button in the form that every version has. <see cref="DefineButtonCxform"/> tints it.</summary>
/// <param name="Id">From 1 to 65535.</param>
/// <param name="Records">Its characters, with no colour transforms, filters or blend modes.</param>
/// <param name="Actions">What a click runs.</param>
public sealed record DefineButton(int Id, SwfList<SwfButtonRecord> Records, SwfList<SwfAction> Actions = default)
    : SwfDefinition(Id)
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.DefineButton;

    internal override IEnumerable<int> UsedIds => Records.Select(record => record.Id);

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Id), new(Records), new(Actions)];

    internal static DefineButton Read(BitReader reader)
    {
        reader.Dialect = Dialect.Opaque;
        return new(reader.ReadId(), SwfButtonRecord.ReadAll(reader), SwfAction.ReadAll(reader));
    }

    private protected override void WriteCharacter(BitWriter writer)
    {
        writer.Dialect = Dialect.Opaque;
        SwfButtonRecord.WriteAll(writer, Records);
        SwfAction.WriteAll(writer, Actions);
    }
}

/// <summary>Tints the characters of a <see cref="DefineButton"/>.</summary>
/// <param name="ButtonId">The button.</param>
/// <param name="ColorTransforms">One for each of its records, in order. They cannot change alpha.</param>
public sealed record DefineButtonCxform(int ButtonId, SwfList<SwfColorTransform> ColorTransforms) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.DefineButtonCxform;

    internal override IEnumerable<int> UsedIds => [ButtonId];

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(ButtonId), new(ColorTransforms)];

    internal static DefineButtonCxform Read(BitReader reader)
    {
        reader.Dialect = Dialect.Opaque;
        var (id, transforms) = (reader.ReadId(), new List<SwfColorTransform>());
        while (reader.Remaining > 0)
            transforms.Add(reader.Read<SwfColorTransform>());
        return new(id, [.. transforms]);
    }

    private protected override void WriteBody(BitWriter writer)
    {
        writer.Dialect = Dialect.Opaque;
        writer.WriteId(ButtonId);
        writer.WriteAll(ColorTransforms);
    }
}
