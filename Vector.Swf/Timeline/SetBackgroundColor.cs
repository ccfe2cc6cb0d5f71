namespace Vector.Swf;

/// <summary>Sets the colour of the stage.</summary>
/// <param name="Color">An opaque colour.</param>
public sealed record SetBackgroundColor(Rgba Color) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.SetBackgroundColor;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Color)];

    internal static SetBackgroundColor Read(BitReader reader)
    {
        reader.Dialect = Dialect.Opaque;
        return new(reader.Read<Rgba>());
    }

    private protected override void WriteBody(BitWriter writer)
    {
        writer.Dialect = Dialect.Opaque;
        writer.Write(Color);
    }
}
