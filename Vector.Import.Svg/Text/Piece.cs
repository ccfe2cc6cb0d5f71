using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>A cluster of glyphs on its way through the layout.</summary>
/// <param name="cluster">The glyphs.</param>
/// <param name="letter">The first of the letters that they stand for.</param>
/// <param name="index">The place of that letter in its chunk.</param>
internal sealed class Piece(Cluster cluster, Letter letter, int index)
{
    public Cluster Cluster => cluster;

    public Letter Letter => letter;

    public int Index => index;

    public TextSpan Span => letter.Span;

    /// <summary>The distance to the next piece, spacing included.</summary>
    public double Advance { get; set; } = cluster.Advance;

    /// <summary>How much <c>textLength</c> widens the glyphs.</summary>
    public double Stretch { get; set; } = 1;

    /// <summary>Maps the piece's own space, in which it starts at the origin and runs along x, to the user space.</summary>
    public Transform Placement { get; set; }

    /// <summary>The number of its line.</summary>
    public int Line { get; set; }

    /// <summary>The box that browsers measure text by: as long as the advance, and as high as the font.</summary>
    public Rect Cell => Placement.Apply(new Rect(0, Span.Top, Advance, Span.Bottom));

    public IEnumerable<Glyph> Glyphs =>
        cluster.Glyphs.Select(glyph => glyph.Transformed(Transform.Scale(Stretch, 1).Then(Placement)));
}
