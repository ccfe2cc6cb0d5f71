namespace Vector.Export.Flash;

/// <summary>A glyph of a text record.</summary>
/// <param name="Font">The record of its <see cref="FontCharacter"/>.</param>
/// <param name="Height">The em, in twips.</param>
/// <param name="Color">Its colour.</param>
/// <param name="Id">Its number in the typeface.</param>
/// <param name="Code">The code point that it stands for.</param>
/// <param name="Origin">Its place, in whole twips.</param>
internal readonly record struct TextGlyph(FlashRecord Font, int Height, Color Color, int Id, int Code, Point Origin);

/// <summary>
/// A line of static text. It is defined with the typefaces' own glyph numbers, which <see cref="FontSubsets"/> replaces.
/// </summary>
/// <param name="Bounds">All that it paints, in its own twips.</param>
/// <param name="Glyphs">In painting order, the first at the origin.</param>
/// <param name="Unit">The pixels that each of its twips stands for.</param>
internal sealed record TextCharacter(SwfRect Bounds, ValueList<TextGlyph> Glyphs, double Unit) : Character
{
    private const int MostGlyphsInRecord = 255, BytesPerGlyph = 48;

    public override CharacterKind Kind => CharacterKind.Text;

    public override IEnumerable<FlashRecord> Uses => Glyphs.Select(glyph => glyph.Font).Distinct();

    public override long Weight => (long)Glyphs.Count * BytesPerGlyph;

    private bool HasAlpha => Glyphs.Any(glyph => !glyph.Color.IsOpaque);

    public override SwfDefinition Define(int id, FlashTarget target) =>
        new DefineText(id, Bounds, SwfMatrix.Identity, [.. Records()]) { Version = HasAlpha ? 2 : 1 };

    /// <summary>Each record says only what has changed since the one before.</summary>
    private IEnumerable<SwfTextRecord> Records()
    {
        var pieces = Enumerable.Range(0, Glyphs.Count)
            .Adjacent(index => (Glyphs[index].Font, Glyphs[index].Height, Glyphs[index].Color, Glyphs[index].Origin.Y))
            .SelectMany(run => run.Chunk(MostGlyphsInRecord));
        TextGlyph? previous = null;
        foreach (var piece in pieces)
        {
            var first = Glyphs[piece[0]];
            var rises = first.Origin.Y != (previous?.Origin.Y ?? 0);
            yield return new([.. piece.Select(index => new SwfTextGlyph(Glyphs[index].Id, AdvanceOf(index)))])
            {
                Font = (first.Font, first.Height) == (previous?.Font, previous?.Height) ? null : new(first.Font.Id, first.Height),
                Color = first.Color == previous?.Color ? null : first.Color.ToSwf(),

                // The format's description lets a lone y reset x, though players carry it on.
                X = rises && Math.Abs(first.Origin.X) <= short.MaxValue ? (int)first.Origin.X : null,
                Y = rises ? (int)first.Origin.Y : null,
            };
            previous = first;
        }
    }

    private int AdvanceOf(int index) => index + 1 < Glyphs.Count ? (int)(Glyphs[index + 1].Origin.X - Glyphs[index].Origin.X) : 0;
}
