namespace Vector.Swf;

/// <summary>A box blur, repeated. Three passes of width 2σ are close to a Gaussian.</summary>
/// <param name="BlurX">The box's full width.</param>
/// <param name="BlurY">The box's full height.</param>
/// <param name="Passes">From 0 to 31; 1 by default.</param>
public sealed record SwfBlur(Fixed16 BlurX, Fixed16 BlurY, int Passes = 1) : SwfFilter
{
    private const int PassBits = 5;

    private protected override Kind Code => Kind.Blur;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(BlurX), new(BlurY), new(Passes)];

    internal static SwfBlur Read(BitReader reader) =>
        new(reader.ReadFixed16(), reader.ReadFixed16(), reader.ReadByte() >> (8 - PassBits));

    private protected override void WriteBody(BitWriter writer)
    {
        writer.WriteFixed16(BlurX);
        writer.WriteFixed16(BlurY);
        writer.WriteUnsigned(Passes, PassBits);
        writer.Align();
    }
}
