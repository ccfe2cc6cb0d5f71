namespace Vector.Swf;

/// <summary>Ends a frame: the player shows what is on the stage.</summary>
public sealed record ShowFrame : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.ShowFrame;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [];

    internal static int CountIn(SwfList<SwfTag> tags) => tags.Count(tag => tag is ShowFrame);

    private protected override void WriteBody(BitWriter writer)
    {
    }
}
