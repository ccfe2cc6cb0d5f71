namespace Vector.Swf;

/// <summary>Names the frame that the next ShowFrame ends.</summary>
/// <param name="Name">The label that actions go to.</param>
/// <param name="IsAnchor">Whether a browser's address can name the frame too; from version 6.</param>
public sealed record FrameLabel(string Name, bool IsAnchor = false) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.FrameLabel;

    /// <inheritdoc/>
    public override int MinimumVersion => IsAnchor ? 6 : base.MinimumVersion;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Name), new(IsAnchor)];

    internal static FrameLabel Read(BitReader reader) => new(reader.ReadString(), reader.Remaining > 0 && reader.ReadByte() != 0);

    private protected override void WriteBody(BitWriter writer)
    {
        writer.WriteString(Name);
        if (IsAnchor)
            writer.WriteByte(1);
    }
}
