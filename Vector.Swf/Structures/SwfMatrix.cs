using static Vector.Swf.SwfRect;

namespace Vector.Swf;

/// <summary>An affine transform. Its terms are in the order of SVG's <c>matrix(a b c d e f)</c>.</summary>
/// <param name="ScaleX">What x adds to the new x.</param>
/// <param name="SkewY">What x adds to the new y.</param>
/// <param name="SkewX">What y adds to the new x.</param>
/// <param name="ScaleY">What y adds to the new y.</param>
/// <param name="TranslateX">In twips.</param>
/// <param name="TranslateY">In twips.</param>
public readonly record struct SwfMatrix(
    Fixed16 ScaleX, Fixed16 SkewY, Fixed16 SkewX, Fixed16 ScaleY, int TranslateX, int TranslateY) : ISwfValue<SwfMatrix>
{
    /// <summary>The matrix that changes nothing. The <c>default</c> one is all zeros.</summary>
    public static SwfMatrix Identity => Translate(0, 0);

    /// <summary>A move, in twips.</summary>
    public static SwfMatrix Translate(int x, int y) => new(1, 0, 0, 1, x, y);

    /// <summary>A scaling about the origin.</summary>
    public static SwfMatrix Scale(double x, double y) => new(x, 0, 0, y, 0, 0);

    /// <summary>A clockwise turn about the origin.</summary>
    public static SwfMatrix Rotate(double degrees)
    {
        var (sine, cosine) = double.SinCosPi(degrees / 180);
        return new(cosine, sine, -sine, cosine, 0, 0);
    }

    /// <summary>The matrix that applies this one and then <paramref name="next"/>.</summary>
    public SwfMatrix Then(SwfMatrix next)
    {
        var (x, y) = next.Apply(TranslateX, TranslateY);
        return new(
            next.ScaleX * ScaleX + next.SkewX * SkewY, next.SkewY * ScaleX + next.ScaleY * SkewY,
            next.ScaleX * SkewX + next.SkewX * ScaleY, next.SkewY * SkewX + next.ScaleY * ScaleY, x, y);
    }

    /// <summary>Where a point goes, to the nearest twip.</summary>
    public (int X, int Y) Apply(int x, int y) =>
        ((int)Math.Round((double)ScaleX * x + (double)SkewX * y + TranslateX),
         (int)Math.Round((double)SkewY * x + (double)ScaleY * y + TranslateY));

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() =>
        [new(ScaleX), new(SkewY), new(SkewX), new(ScaleY), new(TranslateX), new(TranslateY)];

    static SwfMatrix ISwfValue<SwfMatrix>.Read(BitReader reader)
    {
        var (scaleX, scaleY) = ReadOptionalPair(reader, usual: 1);
        var (skewY, skewX) = ReadOptionalPair(reader, usual: 0);
        var width = reader.ReadBits(WidthBits);
        var matrix = new SwfMatrix(scaleX, skewY, skewX, scaleY, reader.ReadSigned(width), reader.ReadSigned(width));
        reader.Align();
        return matrix;
    }

    void ISwfValue<SwfMatrix>.Write(BitWriter writer)
    {
        WriteOptionalPair(writer, writer.Signed(ScaleX, MaxWidth), writer.Signed(ScaleY, MaxWidth), usual: (int)Fixed16.One);
        WriteOptionalPair(writer, writer.Signed(SkewY, MaxWidth), writer.Signed(SkewX, MaxWidth), usual: 0);
        writer.WritePacked(WidthBits, writer.Signed(TranslateX, MaxWidth), writer.Signed(TranslateY, MaxWidth));
        writer.Align();
    }

    private static (double, double) ReadOptionalPair(BitReader reader, double usual)
    {
        if (!reader.ReadFlag())
            return (usual, usual);
        var width = reader.ReadBits(WidthBits);
        return (reader.ReadSigned(width) / Fixed16.One, reader.ReadSigned(width) / Fixed16.One);
    }

    private static void WriteOptionalPair(BitWriter writer, int first, int second, int usual)
    {
        var isNeeded = first != usual || second != usual;
        writer.WriteFlags(isNeeded);
        if (isNeeded)
            writer.WritePacked(WidthBits, first, second);
    }
}
