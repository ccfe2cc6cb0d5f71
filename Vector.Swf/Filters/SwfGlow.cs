namespace Vector.Swf;

/// <summary>A halo round the object, or within its edge.</summary>
/// <param name="Color">The halo's colour.</param>
public sealed record SwfGlow(Rgba Color) : SwfSilhouetteFilter
{
    internal const int PassBits = 5;

    private protected override Kind Code => Kind.Glow;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Color), .. base.GetFields()];

    internal static SwfFilter Read(BitReader reader)
    {
        var blurred = (SwfGlow)new SwfGlow(reader.Read<Rgba>()).ReadBlur(reader);
        return blurred.ReadCompositing(reader) with { Passes = reader.ReadBits(PassBits) };
    }

    private protected override void WriteBody(BitWriter writer)
    {
        writer.Write(Color);
        WriteBlur(writer);
        WriteCompositing(writer);
        writer.WriteUnsigned(Passes, PassBits);
    }
}
