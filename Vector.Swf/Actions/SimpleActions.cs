namespace Vector.Swf;

/// <summary>Plays the timeline on from its current frame.</summary>
public sealed record PlayAction : SwfAction
{
    internal const byte ActionCode = 0x06;

    /// <inheritdoc/>
    public override byte Code => ActionCode;
}

/// <summary>Stops the timeline.</summary>
public sealed record StopAction : SwfAction
{
    internal const byte ActionCode = 0x07;

    /// <inheritdoc/>
    public override byte Code => ActionCode;
}

/// <summary>Goes to a frame and stops there.</summary>
/// <param name="Index">The frame, counted from 0.</param>
public sealed record GoToFrameAction(int Index) : SwfAction
{
    internal const byte ActionCode = 0x81;

    /// <inheritdoc/>
    public override byte Code => ActionCode;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Index)];

    private protected override void WriteOperands(BitWriter writer) => writer.WriteUInt16(Index);
}

/// <summary>Goes to a labelled frame and stops there.</summary>
/// <param name="Label">The name that a <see cref="FrameLabel"/> gave.</param>
public sealed record GoToLabelAction(string Label) : SwfAction
{
    internal const byte ActionCode = 0x8C;

    /// <inheritdoc/>
    public override byte Code => ActionCode;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Label)];

    private protected override void WriteOperands(BitWriter writer) => writer.WriteString(Label);
}

/// <summary>Opens a web address.</summary>
/// <param name="Url">The address, written as it is.</param>
/// <param name="Target">The window; <c>_blank</c> by default, the only one that Ruffle's defaults allow.</param>
public sealed record GetUrlAction(string Url, string Target = "_blank") : SwfAction
{
    internal const byte ActionCode = 0x83;

    /// <inheritdoc/>
    public override byte Code => ActionCode;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Url), new(Target)];

    private protected override void WriteOperands(BitWriter writer)
    {
        writer.WriteString(Url);
        writer.WriteString(Target);
    }
}

/// <summary>Any other action, kept as bytes and written back unchanged.</summary>
/// <param name="Code">The action's number.</param>
/// <param name="Operands">The bytes after its length. Codes under 0x80 have none.</param>
public sealed record RawAction(byte Code, SwfList<byte> Operands) : SwfAction
{
    /// <inheritdoc/>
    public override byte Code { get; } = Code;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Code), new(Operands)];

    private protected override void WriteOperands(BitWriter writer)
    {
        writer.InRange(Operands.Count, 0, Code < FirstCodeWithOperands ? 0 : ushort.MaxValue);
        writer.WriteBytes(Operands.AsSpan());
    }
}
