namespace Vector.Core;

/// <summary>A Gaussian blur, with its standard deviation along each axis.</summary>
internal sealed record BlurEffect(Point Deviation) : FilterEffect
{
    /// <summary>This many deviations from an edge, less than half a level of 255 is left.</summary>
    private const double Reach = 3;

    /// <summary>The blur that spreads an edge over <paramref name="width"/>, which takes it from 2% to 98%.</summary>
    public static BlurEffect Spanning(double width) => new(new Point(1, 1) * Math.Max(0, width) / 4);

    public override Rect Ink(Rect[] inputs) => Reads(inputs[0]);

    public override Rect Reads(Rect wanted) => wanted.Inflated(Deviation.X * Reach, Deviation.Y * Reach);

    public override BlurEffect Transformed(Transform upright) => new(upright.ApplyToOffset(Deviation));
}

/// <summary>Moves its input.</summary>
internal sealed record OffsetEffect(Point Offset) : FilterEffect
{
    public override Rect Ink(Rect[] inputs) => Transform.Translate(Offset).Apply(inputs[0]);

    public override Rect Reads(Rect wanted) => Transform.Translate(-Offset).Apply(wanted);

    public override OffsetEffect Transformed(Transform upright) => new(upright.ApplyToOffset(Offset));
}

/// <summary>Its input over a moved and blurred silhouette of it.</summary>
internal sealed record DropShadowEffect(Point Offset, Point Deviation, Color Color) : FilterEffect
{
    public override Rect Ink(Rect[] inputs) =>
        inputs[0].Union(new BlurEffect(Deviation).Reads(new OffsetEffect(Offset).Ink(inputs)));

    public override Rect Reads(Rect wanted) =>
        wanted.Union(new BlurEffect(Deviation).Reads(new OffsetEffect(Offset).Reads(wanted)));

    public override DropShadowEffect Transformed(Transform upright) =>
        new(upright.ApplyToOffset(Offset), upright.ApplyToOffset(Deviation), Color);
}

/// <summary>Fattens or thins its input: each channel becomes its greatest or least within a rectangle.</summary>
internal sealed record MorphologyEffect(Point Radius, bool Dilates) : FilterEffect
{
    /// <summary>Skia reads every pixel within a small radius, and reaches a larger one in further passes.</summary>
    public override double Cost => 16 + 12 * Math.Min(Radius.Length, 20) + Math.Min(Radius.Length / 2, 2048);

    public override Rect Ink(Rect[] inputs) => Dilates ? Reads(inputs[0]) : inputs[0];

    public override Rect Reads(Rect wanted) => wanted.Inflated(Radius.X, Radius.Y);

    public override MorphologyEffect Transformed(Transform upright) => this with { Radius = upright.ApplyToOffset(Radius) };
}

/// <summary>Repeats the part <paramref name="Tile"/> of its input over the plane.</summary>
internal sealed record TileEffect(Rect Tile) : FilterEffect
{
    public override Rect Ink(Rect[] inputs) => inputs[0].Overlaps(Tile) ? Rect.Everything : Rect.Nothing;

    public override Rect Reads(Rect wanted) => Tile;

    public override TileEffect Transformed(Transform upright) => new(upright.Apply(Tile));
}

/// <summary>A channel of a pixel.</summary>
internal enum ColorChannel
{
    Red,
    Green,
    Blue,
    Alpha,
}

/// <summary>
/// Moves each point of the first input by up to half of <paramref name="Scale"/>, as two channels of the second say.
/// </summary>
internal sealed record DisplacementEffect(Point Scale, ColorChannel X, ColorChannel Y) : FilterEffect
{
    public override double Cost => 4;

    public override Rect Ink(Rect[] inputs) => Reads(inputs[0]);

    public override Rect Reads(Rect wanted) => wanted.Inflated(Math.Abs(Scale.X) / 2, Math.Abs(Scale.Y) / 2);

    public override DisplacementEffect Transformed(Transform upright) => this with { Scale = upright.ApplyToOffset(Scale) };
}

/// <summary>What a convolution reads beyond the sides of its input.</summary>
internal enum EdgeMode
{
    Duplicate,
    Wrap,
    None,
}

/// <summary>A weighted sum of the neighbouring pixels of the output, whatever their size.</summary>
/// <param name="Columns">The kernel's width.</param>
/// <param name="Kernel">The weights row by row as SVG writes them, which is half a turn from how they lie on the picture.</param>
internal sealed record ConvolutionEffect(int Columns, ValueList<double> Kernel) : FilterEffect
{
    public int Rows => Kernel.Count / Columns;

    /// <summary>The column and row of the kernel that lie on the pixel being made.</summary>
    public (int Column, int Row) Target { get; init; }

    public double Divisor { get; init; } = 1;

    public double Bias { get; init; }

    public EdgeMode Edges { get; init; }

    public bool PreservesAlpha { get; init; }

    public override double Cost => Kernel.Count;

    public override Rect Ink(Rect[] inputs) => Rect.Everything;

    public override Rect Reads(Rect wanted) => Edges == EdgeMode.Wrap ? Rect.Everything : wanted.Inflated(Columns, Rows);
}
