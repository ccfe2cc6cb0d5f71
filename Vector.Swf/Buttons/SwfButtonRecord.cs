namespace Vector.Swf;

/// <summary>The states of a button. None inherits from another.</summary>
[Flags]
public enum SwfButtonStates
{
    /// <summary>The pointer is elsewhere.</summary>
    Up = 1,

    /// <summary>The pointer is over the button.</summary>
    Over = 2,

    /// <summary>The button is pressed.</summary>
    Down = 4,

    /// <summary>The hit area, which is never drawn. A button without one is dead.</summary>
    Active = 8,
}

/// <summary>One character of a button, and the states that show it.</summary>
/// <param name="States">Any combination, but at least one.</param>
/// <param name="Id">The character.</param>
/// <param name="Depth">Its layer within the button, from 1 to 65535.</param>
public sealed record SwfButtonRecord(SwfButtonStates States, int Id, int Depth) : ISwfValue<SwfButtonRecord>
{
    private const int StateBits = 4;
    private const int SpareBits = 2;

    /// <summary>Where the character goes; the identity by default.</summary>
    public SwfMatrix Matrix { get; init; } = SwfMatrix.Identity;

    /// <summary>Its tint, in <see cref="DefineButton2"/> only; the identity by default.</summary>
    public SwfColorTransform ColorTransform { get; init; } = SwfColorTransform.Identity;

    /// <summary>Its filters, in <see cref="DefineButton2"/> from version 8; none by default.</summary>
    public SwfList<SwfFilter> Filters { get; init; }

    /// <summary>Its blend mode, in <see cref="DefineButton2"/> from version 8; normal by default.</summary>
    public SwfBlendMode BlendMode { get; init; }

    internal bool HasEffects => Filters.Count > 0 || BlendMode != SwfBlendMode.Normal;

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() =>
        [new(States), new(Id), new(Depth), new(Matrix), new(ColorTransform), new(Filters), new(BlendMode)];

    internal static SwfList<SwfButtonRecord> ReadAll(BitReader reader)
    {
        var records = new List<SwfButtonRecord>();
        while (reader.PeekByte() != 0)
            records.Add(reader.Read<SwfButtonRecord>());
        reader.ReadByte();
        return [.. records];
    }

    internal static void WriteAll(BitWriter writer, SwfList<SwfButtonRecord> records)
    {
        writer.WriteAll(records);
        writer.WriteByte(0);
    }

    static SwfButtonRecord ISwfValue<SwfButtonRecord>.Read(BitReader reader)
    {
        reader.ReadBits(SpareBits);
        var (hasBlend, hasFilters, states) = (reader.ReadFlag(), reader.ReadFlag(), reader.ReadBits(StateBits));
        reader.Expect(states != 0);
        var record = new SwfButtonRecord((SwfButtonStates)states, reader.ReadId(), reader.ReadId())
        {
            Matrix = reader.Read<SwfMatrix>(),
        };
        return !reader.Dialect.HasAlpha ? record : record with
        {
            ColorTransform = reader.Read<SwfColorTransform>(),
            Filters = hasFilters ? SwfFilter.ReadAll(reader) : [],
            BlendMode = hasBlend ? BlendModes.Read(reader) : SwfBlendMode.Normal,
        };
    }

    void ISwfValue<SwfButtonRecord>.Write(BitWriter writer)
    {
        writer.WriteBits(0, SpareBits);
        writer.WriteFlags(BlendMode != SwfBlendMode.Normal, Filters.Count > 0);
        writer.WriteBits(writer.InRange((int)States, 1, (1 << StateBits) - 1, nameof(States)), StateBits);
        writer.WriteId(Id);
        writer.WriteId(Depth);
        writer.Write(Matrix);
        if (writer.Dialect.HasAlpha)
        {
            WriteAppearance(writer);
            return;
        }

        writer.Require(ColorTransform.IsIdentity, nameof(ColorTransform), "needs DefineButton2, or a DefineButtonCxform tag");
        writer.Require(!HasEffects, Filters.Count > 0 ? nameof(Filters) : nameof(BlendMode), "needs DefineButton2");
    }

    private void WriteAppearance(BitWriter writer)
    {
        writer.Write(ColorTransform);
        if (Filters.Count > 0)
            SwfFilter.WriteAll(writer, Filters);
        if (BlendMode != SwfBlendMode.Normal)
            BlendModes.Write(writer, BlendMode);
    }
}
