namespace Vector.Export.Flash;

/// <summary>A fill that SWF can express, in the display list's pixels.</summary>
internal abstract record FlashFill
{
    public abstract bool IsOpaque { get; }

    /// <summary>The style for a shape whose twips are each <paramref name="unit"/> pixels.</summary>
    /// <param name="unit">The shape's precision.</param>
    /// <param name="bitmaps">The shape's bitmaps so far, to which the fill adds its own.</param>
    public abstract SwfFill ToSwf(double unit, List<FlashRecord> bitmaps);

    /// <summary>The fill with its colours changed; null if only a placement can do that.</summary>
    public virtual FlashFill? Tinted(ColorTransform tint) => null;
}

internal sealed record SolidFill(Color Color) : FlashFill
{
    public override bool IsOpaque => Color.IsOpaque;

    public override SwfFill ToSwf(double unit, List<FlashRecord> bitmaps) => new SwfSolidFill(Color.ToSwf());

    public override FlashFill Tinted(ColorTransform tint) => new SolidFill(tint.Apply(Color));
}
