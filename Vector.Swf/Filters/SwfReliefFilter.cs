namespace Vector.Swf;

/// <summary>What bevels and gradient glows share: a direction, and the choice of lying over the object.</summary>
public abstract record SwfReliefFilter : SwfSilhouetteFilter
{
    private const int PassBits = 4;

    private protected SwfReliefFilter()
    {
    }

    /// <summary>Where the light goes, in radians clockwise from the x axis; 0 by default.</summary>
    public Fixed16 Angle { get; init; }

    /// <summary>How far the silhouette is shifted; 0 by default.</summary>
    public Fixed16 Distance { get; init; }

    /// <summary>Whether the effect lies both inside and outside, over the object; false by default.</summary>
    public bool IsOnTop { get; init; }

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Angle), new(Distance), new(IsOnTop), .. base.GetFields()];

    private protected SwfFilter ReadRelief(BitReader reader)
    {
        var offset = (SwfReliefFilter)ReadBlur(reader) with { Angle = reader.ReadFixed16(), Distance = reader.ReadFixed16() };
        return (SwfReliefFilter)offset.ReadCompositing(reader) with
        {
            IsOnTop = reader.ReadFlag(),
            Passes = reader.ReadBits(PassBits),
        };
    }

    private protected void WriteRelief(BitWriter writer)
    {
        WriteBlur(writer);
        writer.WriteFixed16(Angle);
        writer.WriteFixed16(Distance);
        WriteCompositing(writer);
        writer.WriteFlags(IsOnTop);
        writer.WriteUnsigned(Passes, PassBits);
    }
}

/// <summary>A lit edge and a shaded one.</summary>
/// <param name="Highlight">The colour of the edge that faces the light.</param>
/// <param name="Shadow">The colour of the edge that faces away.</param>
public sealed record SwfBevel(Rgba Highlight, Rgba Shadow) : SwfReliefFilter
{
    private protected override Kind Code => Kind.Bevel;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Highlight), new(Shadow), .. base.GetFields()];

    // Adobe's document puts the shadow first; its tools and players do not.
    internal static SwfFilter Read(BitReader reader) => new SwfBevel(reader.Read<Rgba>(), reader.Read<Rgba>()).ReadRelief(reader);

    private protected override void WriteBody(BitWriter writer)
    {
        writer.Write(Highlight);
        writer.Write(Shadow);
        WriteRelief(writer);
    }
}

/// <summary>A glow or bevel coloured by a gradient. Ruffle does not draw it.</summary>
/// <param name="Stops">Up to 255.</param>
/// <param name="IsBevel">Whether it is a bevel rather than a glow.</param>
public sealed record SwfGradientFilter(SwfList<SwfGradientStop> Stops, bool IsBevel) : SwfReliefFilter
{
    private protected override Kind Code => IsBevel ? Kind.GradientBevel : Kind.GradientGlow;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Stops), new(IsBevel), .. base.GetFields()];

    internal static SwfFilter Read(BitReader reader, bool isBevel)
    {
        var colors = reader.ReadList<Rgba>(reader.ReadByte());
        SwfList<SwfGradientStop> stops = [.. colors.Select(color => new SwfGradientStop(reader.ReadByte(), color))];
        return new SwfGradientFilter(stops, isBevel).ReadRelief(reader);
    }

    private protected override void WriteBody(BitWriter writer)
    {
        writer.WriteByte(Stops.Count);
        foreach (var stop in Stops)
            writer.Write(stop.Color);
        foreach (var stop in Stops)
            writer.WriteByte(stop.Ratio);
        WriteRelief(writer);
    }
}
