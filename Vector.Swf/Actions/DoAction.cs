namespace Vector.Swf;

/// <summary>Runs a script when its frame is shown.</summary>
/// <param name="Actions">The steps of the script.</param>
public sealed record DoAction(SwfList<SwfAction> Actions) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.DoAction;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Actions)];

    private protected override void WriteBody(BitWriter writer) => SwfAction.WriteAll(writer, Actions);
}
