namespace Vector.Swf;

/// <summary>Mixes each pixel with its neighbours. Ruffle does not draw it.</summary>
/// <param name="Columns">The kernel's width, up to 255.</param>
/// <param name="Rows">The kernel's height, up to 255.</param>
/// <param name="Kernel">The weights, row by row.</param>
public sealed record SwfConvolution(int Columns, int Rows, SwfList<float> Kernel) : SwfFilter
{
    private const int SpareBits = 6;

    /// <summary>What the sum is divided by; 1 by default.</summary>
    public float Divisor { get; init; } = 1;

    /// <summary>What is then added; 0 by default.</summary>
    public float Bias { get; init; }

    /// <summary>The colour beyond the edge, unless <see cref="Clamps"/>; clear by default.</summary>
    public Rgba EdgeColor { get; init; }

    /// <summary>Whether the edge's own pixels continue beyond it; false by default.</summary>
    public bool Clamps { get; init; }

    /// <summary>Whether alpha is left as it is; false by default.</summary>
    public bool PreservesAlpha { get; init; }

    private protected override Kind Code => Kind.Convolution;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() =>
        [new(Columns), new(Rows), new(Kernel), new(Divisor), new(Bias), new(EdgeColor), new(Clamps), new(PreservesAlpha)];

    internal static SwfConvolution Read(BitReader reader)
    {
        var (columns, rows, divisor, bias) = (reader.ReadByte(), reader.ReadByte(), reader.ReadSingle(), reader.ReadSingle());
        var (kernel, edgeColor) = (reader.ReadList(columns * rows, weights => weights.ReadSingle()), reader.Read<Rgba>());
        reader.ReadBits(SpareBits);
        return new(columns, rows, kernel)
        {
            Divisor = divisor,
            Bias = bias,
            EdgeColor = edgeColor,
            Clamps = reader.ReadFlag(),
            PreservesAlpha = reader.ReadFlag(),
        };
    }

    private protected override void WriteBody(BitWriter writer)
    {
        writer.WriteByte(Columns);
        writer.WriteByte(Rows);
        writer.WriteSingle(Divisor);
        writer.WriteSingle(Bias);
        writer.InRange(Kernel.Count, Columns * Rows, Columns * Rows);
        foreach (var weight in Kernel)
            writer.WriteSingle(weight);
        writer.Write(EdgeColor);
        writer.WriteBits(0, SpareBits);
        writer.WriteFlags(Clamps, PreservesAlpha);
    }
}
