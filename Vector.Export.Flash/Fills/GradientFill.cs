namespace Vector.Export.Flash;

/// <summary>A gradient that fits one SWF style.</summary>
/// <param name="Shape">Linear or radial.</param>
/// <param name="Transform">Maps the square from -1 to 1, which the ramp spans, to the display list.</param>
/// <param name="Stops">The ramp, from 0 to 1.</param>
internal sealed record GradientFill(GradientShape Shape, Transform Transform, ValueList<GradientStop> Stops) : FlashFill
{
    private const double HalfSquareInTwips = 16384;

    public Spread Spread { get; init; }

    /// <summary>Where a radial ramp starts, along the square's x axis.</summary>
    public double Focus { get; init; }

    public override bool IsOpaque => Stops.All(stop => stop.Color.IsOpaque);

    public Transform MatrixFor(double unit) =>
        Transform.Scale(1 / HalfSquareInTwips).Then(Transform).Then(Transform.Scale(1 / unit));

    public override SwfFill ToSwf(double unit, List<FlashRecord> bitmaps)
    {
        var matrix = MatrixFor(unit).ToSwf();

        // Players invert the matrix unchecked, and a gradient too small to hold is all beyond its ramp.
        if ((double)matrix.ScaleX * matrix.ScaleY == (double)matrix.SkewX * matrix.SkewY)
            return new SwfSolidFill(Stops[^1].Color.ToSwf());
        var kind = Shape == GradientShape.Linear ? SwfGradientKind.Linear
            : Focus == 0 ? SwfGradientKind.Radial : SwfGradientKind.Focal;
        var stops = Ratios().Zip(Stops, (ratio, stop) => new SwfGradientStop((byte)ratio, stop.Color.ToSwf()));
        return new SwfGradientFill(kind, matrix, [.. stops])
        {
            Spread = Spread switch
            {
                Spread.Reflect => SwfSpread.Reflect,
                Spread.Repeat => SwfSpread.Repeat,
                _ => SwfSpread.Pad,
            },
            FocalPoint = Focus,
        };
    }

    public override FlashFill? Tinted(ColorTransform tint) =>
        tint.IsFade ? this with { Stops = [.. Stops.Select(stop => stop with { Color = tint.Apply(stop.Color) })] } : null;

    /// <summary>
    /// The offsets as bytes that strictly ascend, since Ruffle passes only one stop for each texel of its ramp.
    /// </summary>
    private int[] Ratios()
    {
        var ratios = new int[Stops.Count];
        for (var i = 0; i < ratios.Length; i++)
        {
            var startsHardEdge = i + 1 < ratios.Length && (Stops[i + 1].Offset - Stops[i].Offset) * byte.MaxValue < 0.5;
            var nearest = (int)(Stops[i].Offset * byte.MaxValue + (startsHardEdge ? 0 : 0.5));
            ratios[i] = Math.Clamp(nearest, i == 0 ? 0 : ratios[i - 1] + 1, byte.MaxValue - (ratios.Length - 1 - i));
        }
        return ratios;
    }
}
