namespace Vector.Swf;

/// <summary>A button whose characters can be tinted, and which can answer any event.</summary>
/// <param name="Id">From 1 to 65535.</param>
/// <param name="Records">Its characters.</param>
/// <param name="Handlers">Its scripts; none by default.</param>
public sealed record DefineButton2(int Id, SwfList<SwfButtonRecord> Records, SwfList<SwfButtonHandler> Handlers = default)
    : SwfDefinition(Id)
{
    /// <summary>Whether a press that began on another button can end on this one; false by default.</summary>
    public bool IsMenu { get; init; }

    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.DefineButton2;

    /// <inheritdoc/>
    public override int MinimumVersion => Records.Any(record => record.HasEffects) ? 8 : base.MinimumVersion;

    internal override IEnumerable<int> UsedIds => Records.Select(record => record.Id);

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Id), new(IsMenu), new(Records), new(Handlers)];

    internal static DefineButton2 Read(BitReader reader)
    {
        var (id, isMenu, hasMore) = (reader.ReadId(), (reader.ReadByte() & 1) != 0, reader.ReadUInt16() != 0);
        var records = SwfButtonRecord.ReadAll(reader);
        var handlers = new List<SwfButtonHandler>();
        while (hasMore)
        {
            var length = reader.ReadUInt16();
            hasMore = length != 0;
            var handler = reader.Slice(hasMore ? length - sizeof(ushort) : reader.Remaining, reader.Tag);
            handlers.Add(handler.Read<SwfButtonHandler>());
            reader.Expect(!handler.IsIrregular);
        }

        return new(id, records, [.. handlers]) { IsMenu = isMenu };
    }

    private protected override void WriteCharacter(BitWriter writer)
    {
        writer.WriteByte(IsMenu ? 1 : 0);

        // The records and each handler start with the distance to the next handler, which is zero when none follows.
        var distance = writer.Skip(sizeof(ushort));
        SwfButtonRecord.WriteAll(writer, Records);
        foreach (var handler in Handlers)
        {
            writer.PatchUInt16(distance, writer.Length - distance, "the length of Records or of a handler");
            distance = writer.Skip(sizeof(ushort));
            writer.Write(handler);
        }
    }
}
