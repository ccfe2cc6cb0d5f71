namespace Vector.Swf;

/// <summary>Puts a character on the stage, or changes one that is there. What is null is left as it was.</summary>
/// <param name="Depth">The layer, from 1 to 65535; greater depths are in front.</param>
public record PlaceObject2(int Depth) : SwfTag
{
    /// <summary>The flags that say which fields follow.</summary>
    [Flags]
    private protected enum Has
    {
        Move = 0x01,
        Id = 0x02,
        Matrix = 0x04,
        ColorTransform = 0x08,
        Ratio = 0x10,
        Name = 0x20,
        ClipDepth = 0x40,
        ClipActions = 0x80,
    }

    /// <summary>The character to place; with <see cref="IsMove"/>, the one to swap in.</summary>
    public int? Id { get; init; }

    /// <summary>Whether this changes the object already at the depth; false by default.</summary>
    public bool IsMove { get; init; }

    /// <summary>Where the object goes. A new object without one is at the origin.</summary>
    public SwfMatrix? Matrix { get; init; }

    /// <summary>Its tint and opacity.</summary>
    public SwfColorTransform? ColorTransform { get; init; }

    /// <summary>How far a morph shape has gone, from 0 to 65535.</summary>
    public int? Ratio { get; init; }

    /// <summary>The instance name.</summary>
    public string? Name { get; init; }

    /// <summary>Makes the object a mask of the depths above it, up to and including this one.</summary>
    public int? ClipDepth { get; init; }

    /// <summary>A sprite's event handlers, as bytes; empty by default.</summary>
    public SwfList<byte> ClipActions { get; init; }

    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.PlaceObject2;

    /// <inheritdoc/>
    public override int MinimumVersion => Math.Max(base.MinimumVersion, ClipActions.Count > 0 ? 5 : 1);

    internal override IEnumerable<int> UsedIds => Id is { } id ? [id] : [];

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() =>
    [
        new(Depth), new(Id), new(IsMove), new(Matrix), new(ColorTransform), new(Ratio), new(Name), new(ClipDepth),
        new(ClipActions),
    ];

    internal static PlaceObject2 Read(BitReader reader)
    {
        var has = (Has)reader.ReadByte();
        return new PlaceObject2(reader.ReadId()).ReadPlacement(reader, has).ReadClipActions(reader, has);
    }

    private protected override void WriteBody(BitWriter writer)
    {
        WriteFlags(writer);
        writer.WriteId(Depth);
        WritePlacement(writer);
        writer.WriteBytes(ClipActions.AsSpan());
    }

    private protected PlaceObject2 ReadPlacement(BitReader reader, Has has) => this with
    {
        IsMove = has.HasFlag(Has.Move),
        Id = has.HasFlag(Has.Id) ? reader.ReadId() : null,
        Matrix = has.HasFlag(Has.Matrix) ? reader.Read<SwfMatrix>() : null,
        ColorTransform = has.HasFlag(Has.ColorTransform) ? reader.Read<SwfColorTransform>() : null,
        Ratio = has.HasFlag(Has.Ratio) ? reader.ReadUInt16() : null,
        Name = has.HasFlag(Has.Name) ? reader.ReadString() : null,
        ClipDepth = has.HasFlag(Has.ClipDepth) ? reader.ReadId() : null,
    };

    private protected void WriteFlags(BitWriter writer) => writer.WriteFlags(
        ClipActions.Count > 0, ClipDepth.HasValue, Name is not null, Ratio.HasValue,
        ColorTransform.HasValue, Matrix.HasValue, Id.HasValue, IsMove);

    private protected void WritePlacement(BitWriter writer)
    {
        if (Id is { } id)
            writer.WriteId(id, nameof(Id));
        if (Matrix is { } matrix)
            writer.Write(matrix);
        if (ColorTransform is { } tint)
            writer.Write(tint);
        if (Ratio is { } ratio)
            writer.WriteUInt16(ratio, nameof(Ratio));
        if (Name is not null)
            writer.WriteString(Name);
        if (ClipDepth is { } clipDepth)
            writer.WriteId(clipDepth, nameof(ClipDepth));
    }

    private protected PlaceObject2 ReadClipActions(BitReader reader, Has has) =>
        has.HasFlag(Has.ClipActions) ? this with { ClipActions = reader.ReadRest() } : this;
}
