namespace Vector.Core;

/// <summary>One glyph of a typeface, in its place.</summary>
/// <param name="Id">Its number in the typeface.</param>
/// <param name="Character">The code point that it stands for.</param>
/// <param name="Placement">Maps its outline, in ems from its origin, to the text's space. So it holds the font size too.</param>
internal readonly record struct Glyph(int Id, int Character, Transform Placement)
{
    public Glyph Transformed(Transform transform) => this with { Placement = Placement.Then(transform) };
}

/// <summary>Glyphs that share a typeface and a paint, which is in the text's space.</summary>
internal sealed record GlyphRun(Typeface Face, Paint Fill, ValueList<Glyph> Glyphs)
{
    public PathData Outline =>
        Glyphs.Aggregate(new PathBuilder(), (path, glyph) => path.Add(Face.Outline(glyph.Id).Transformed(glyph.Placement)))
            .Build();

    public Shape ToShape() => new(Outline) { Fill = Fill };

    public Rect BoundsUnder(Transform transform)
    {
        var bounds = Rect.Nothing;
        foreach (var glyph in Glyphs.Span)
            bounds = bounds.Union(glyph.Placement.Then(transform).Apply(Face.Outline(glyph.Id).Bounds));
        return bounds;
    }
}
