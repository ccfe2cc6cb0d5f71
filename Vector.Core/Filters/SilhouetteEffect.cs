namespace Vector.Core;

/// <summary>Where a silhouette shows, against the artwork that casts it.</summary>
internal enum ShadowPart
{
    Whole,

    /// <summary>Only where the artwork is not: a drop shadow or a glow.</summary>
    Outside,

    /// <summary>Its inverse, and only where the artwork is: an inner shadow.</summary>
    Inside,
}

/// <summary>
/// The input's alpha moved, blurred, strengthened and coloured, in that order: what the many ways to write a shadow in SVG
/// come to. Only <see cref="FilterLowering"/> makes these.
/// </summary>
internal sealed record SilhouetteEffect(Color Color) : FilterEffect
{
    public Point Offset { get; init; }

    public Point Deviation { get; init; }

    /// <summary>A factor on the blurred alpha, which then stops at 1.</summary>
    public double Strength { get; init; } = 1;

    public ShadowPart Part { get; init; }

    /// <summary>Whether the input is drawn too: over an outside part, or under an inside one.</summary>
    public bool KeepsInput { get; init; }

    /// <summary>Whether it has just the alpha of its input.</summary>
    public bool IsPlain => this == new SilhouetteEffect(Color with { A = 255 });

    public override double Cost => 3;

    private DropShadowEffect Shadow => new(Offset, Deviation, Color);

    public override Rect Ink(Rect[] inputs) => Part == ShadowPart.Inside ? inputs[0] : Shadow.Ink(inputs);

    public override Rect Reads(Rect wanted) => Shadow.Reads(wanted);

    public override SilhouetteEffect Transformed(Transform upright) =>
        this with { Offset = upright.ApplyToOffset(Offset), Deviation = upright.ApplyToOffset(Deviation) };
}
