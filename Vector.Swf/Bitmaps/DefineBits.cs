namespace Vector.Swf;

/// <summary>A JPEG bitmap whose coding tables are in the movie's <see cref="JpegTables"/>.</summary>
/// <param name="Id">From 1 to 65535.</param>
/// <param name="Image">The JPEG data without its tables.</param>
public sealed record DefineBits(int Id, SwfList<byte> Image) : SwfDefinition(Id)
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.DefineBits;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Id), new(Image)];

    private protected override void WriteCharacter(BitWriter writer) => writer.WriteBytes(Image.AsSpan());
}

/// <summary>The coding tables that every <see cref="DefineBits"/> of a movie shares.</summary>
/// <param name="Tables">JPEG data with no image.</param>
public sealed record JpegTables(SwfList<byte> Tables) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.JpegTables;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Tables)];

    private protected override void WriteBody(BitWriter writer) => writer.WriteBytes(Tables.AsSpan());
}
