namespace Vector.Swf;

/// <summary>A filter that paints with a blurred copy of the object's alpha: a shadow, glow or bevel.</summary>
public abstract record SwfSilhouetteFilter : SwfFilter
{
    private protected SwfSilhouetteFilter()
    {
    }

    /// <summary>The full width of the blur's box; 0 by default.</summary>
    public Fixed16 BlurX { get; init; }

    /// <summary>The full height of the blur's box; 0 by default.</summary>
    public Fixed16 BlurY { get; init; }

    /// <summary>How often the blur is repeated: up to 31 for shadows and glows, else 15; 1 by default.</summary>
    public int Passes { get; init; } = 1;

    /// <summary>What the blurred alpha is multiplied by; 1 by default.</summary>
    public Fixed8 Strength { get; init; } = 1;

    /// <summary>Whether the effect lies inside the object; false by default.</summary>
    public bool IsInner { get; init; }

    /// <summary>Whether the object is cut out of the effect; false by default.</summary>
    public bool IsKnockout { get; init; }

    /// <summary>Whether the object is left undrawn; false by default.</summary>
    public bool HidesObject { get; init; }

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() =>
        [new(BlurX), new(BlurY), new(Passes), new(Strength), new(IsInner), new(IsKnockout), new(HidesObject)];

    private protected SwfSilhouetteFilter ReadBlur(BitReader reader) =>
        this with { BlurX = reader.ReadFixed16(), BlurY = reader.ReadFixed16() };

    private protected void WriteBlur(BitWriter writer)
    {
        writer.WriteFixed16(BlurX);
        writer.WriteFixed16(BlurY);
    }

    private protected SwfSilhouetteFilter ReadCompositing(BitReader reader) => this with
    {
        Strength = reader.ReadFixed8(),
        IsInner = reader.ReadFlag(),
        IsKnockout = reader.ReadFlag(),
        HidesObject = !reader.ReadFlag(),
    };

    private protected void WriteCompositing(BitWriter writer)
    {
        writer.WriteFixed8(Strength);
        writer.WriteFlags(IsInner, IsKnockout, !HidesObject);
    }
}
