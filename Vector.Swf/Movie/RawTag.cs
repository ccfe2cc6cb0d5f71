namespace Vector.Swf;

/// <summary>
/// A tag kept as bytes and written back unchanged: one of a kind that has no type here, or one that players bear but its
/// type would refuse, such as a placement at depth 0.
/// </summary>
/// <param name="Code">From 1 to 1023.</param>
/// <param name="Body">The bytes after the tag's header.</param>
public sealed record RawTag(SwfTagCode Code, SwfList<byte> Body) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code { get; } = Code;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Body)];

    private protected override void WriteBody(BitWriter writer) => writer.WriteBytes(Body.AsSpan());
}
