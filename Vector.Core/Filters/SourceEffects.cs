namespace Vector.Core;

/// <summary>One colour everywhere. It has no inputs.</summary>
internal sealed record FloodEffect(Color Color) : FilterEffect
{
    public override Rect Ink(Rect[] inputs) => Color.A == 0 ? Rect.Nothing : Rect.Everything;
}

/// <summary>The picture of some other artwork. It has no inputs.</summary>
internal sealed record PictureEffect(Node Content) : FilterEffect
{
    public override Rect Ink(Rect[] inputs) => Content.Bounds;

    public override PictureEffect Transformed(Transform upright) => new(new Group(Content) { Transform = upright });
}

/// <summary>Perlin noise in each channel, as SVG defines it. It has no inputs.</summary>
/// <param name="Frequency">The cycles of the first octave in a unit of length, along each axis.</param>
/// <param name="Octaves">How many ever finer layers are summed.</param>
/// <param name="Seed">Chooses the random numbers.</param>
/// <param name="IsFractal">
/// Whether the layers keep their signs, which gives clouds, rather than lose them, which gives ripples.
/// </param>
internal sealed record TurbulenceEffect(Point Frequency, int Octaves, int Seed, bool IsFractal) : FilterEffect
{
    /// <summary>A rectangle whose opposite sides are made to match, if any.</summary>
    public Rect? StitchedTile { get; init; }

    /// <summary>Where the noise's own origin lies.</summary>
    public Point Origin { get; init; }

    public override double Cost => 1 + 4 * Octaves;

    public override Rect Ink(Rect[] inputs) => Rect.Everything;

    public override TurbulenceEffect Transformed(Transform upright) => this with
    {
        Frequency = upright.Inverse.ApplyToOffset(Frequency),
        StitchedTile = StitchedTile is { } tile ? upright.Apply(tile) : null,
        Origin = upright.Apply(Origin),
    };
}
