namespace Vector.Swf;

/// <summary>Mixes the channels of each pixel, unpremultiplied.</summary>
/// <param name="Terms">Four rows (red, green, blue, alpha) of four weights and an offset on the scale of 0 to 255.</param>
public sealed record SwfColorMatrix(SwfList<float> Terms) : SwfFilter
{
    private const int TermCount = 20;

    private protected override Kind Code => Kind.ColorMatrix;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Terms)];

    internal static SwfColorMatrix Read(BitReader reader) => new(reader.ReadList(TermCount, terms => terms.ReadSingle()));

    private protected override void WriteBody(BitWriter writer)
    {
        writer.InRange(Terms.Count, TermCount, TermCount);
        foreach (var term in Terms)
            writer.WriteSingle(term);
    }
}
