namespace Vector.Swf;

/// <summary>A shadow behind the object, or within it.</summary>
/// <param name="Color">The shadow's colour.</param>
/// <param name="Angle">Where the shadow falls, in radians clockwise from the x axis.</param>
/// <param name="Distance">How far it falls.</param>
public sealed record SwfDropShadow(Rgba Color, Fixed16 Angle, Fixed16 Distance) : SwfSilhouetteFilter
{
    private protected override Kind Code => Kind.DropShadow;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Color), new(Angle), new(Distance), .. base.GetFields()];

    internal static SwfFilter Read(BitReader reader)
    {
        var blurred = (SwfDropShadow)new SwfDropShadow(reader.Read<Rgba>(), 0, 0).ReadBlur(reader);
        var offset = blurred with { Angle = reader.ReadFixed16(), Distance = reader.ReadFixed16() };
        return offset.ReadCompositing(reader) with { Passes = reader.ReadBits(SwfGlow.PassBits) };
    }

    private protected override void WriteBody(BitWriter writer)
    {
        writer.Write(Color);
        WriteBlur(writer);
        writer.WriteFixed16(Angle);
        writer.WriteFixed16(Distance);
        WriteCompositing(writer);
        writer.WriteUnsigned(Passes, SwfGlow.PassBits);
    }
}
