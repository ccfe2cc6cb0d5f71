namespace Vector.Swf;

/// <summary>Says how the edges of a text are smoothed.</summary>
/// <param name="TextId">The static or editable text.</param>
/// <param name="IsAdvanced">Whether the player's small-text renderer draws it.</param>
/// <param name="GridFit">0 for none, 1 to fit stems to pixels, 2 to subpixels.</param>
/// <param name="Thickness">From -200 to 200; 0 by default.</param>
/// <param name="Sharpness">From -400 to 400; 0 by default.</param>
public sealed record CsmTextSettings(int TextId, bool IsAdvanced, int GridFit, float Thickness = 0, float Sharpness = 0) : SwfTag
{
    private const int RendererBits = 2;
    private const int GridFitBits = 3;

    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.CsmTextSettings;

    internal override IEnumerable<int> UsedIds => [TextId];

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() =>
        [new(TextId), new(IsAdvanced), new(GridFit), new(Thickness), new(Sharpness)];

    internal static CsmTextSettings Read(BitReader reader) =>
        new(reader.ReadId(), reader.ReadBits(RendererBits) != 0, reader.ReadBits(GridFitBits), reader.ReadSingle(),
            reader.ReadSingle());

    private protected override void WriteBody(BitWriter writer)
    {
        writer.WriteId(TextId);
        writer.WriteBits(IsAdvanced ? 1 : 0, RendererBits);
        writer.WriteUnsigned(GridFit, GridFitBits);
        writer.WriteSingle(Thickness);
        writer.WriteSingle(Sharpness);
        writer.WriteByte(0);
    }
}
