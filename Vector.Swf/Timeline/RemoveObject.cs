namespace Vector.Swf;

/// <summary>Takes an object off the stage, in the form that every version has.</summary>
/// <param name="Id">The character that was placed.</param>
/// <param name="Depth">The layer that it is on.</param>
public sealed record RemoveObject(int Id, int Depth) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.RemoveObject;

    internal override IEnumerable<int> UsedIds => [Id];

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Id), new(Depth)];

    private protected override void WriteBody(BitWriter writer)
    {
        writer.WriteId(Id);
        writer.WriteId(Depth);
    }
}

/// <summary>Takes whatever is at a depth off the stage.</summary>
/// <param name="Depth">The layer to clear.</param>
public sealed record RemoveObject2(int Depth) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.RemoveObject2;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Depth)];

    private protected override void WriteBody(BitWriter writer) => writer.WriteId(Depth);
}
