namespace Vector.Export.Flash;

/// <summary>
/// Measures a line in the twips of a text record. They start at its first glyph and lie along its glyphs' own axes, so the
/// placement takes any turn or stretch, and equal lines share one record.
/// </summary>
internal sealed class TextLine
{
    /// <summary>Glyphs whose axes differ by less than this share count as facing the same way.</summary>
    private const double Slack = 1e-4;

    private readonly Text text;
    private readonly FlashRenderRegion region;

    /// <summary>The most pixels that one of the record's twips covers.</summary>
    private readonly double unit;

    private readonly Transform toTwips;

    public TextLine(Text text, FlashRenderRegion region)
    {
        (this.text, this.region) = (text, region);
        var halvings = Math.Max(0, Math.Ceiling(Math.Log2(SwfConversions.Twip / region.Target.Tolerance)));
        unit = SwfConversions.Twip / Math.Pow(2, halvings);
        var firstEm = text.Runs[0].Glyphs[0].Placement.Then(region.Current.Transform);
        var toPixels = Transform.Scale(unit / firstEm.MaxScale).Then(firstEm);
        toTwips = region.Current.Transform.Then(toPixels.Inverse);
        Placement = SwfConversions.PixelsToTwips.Then(toPixels);
    }

    public Transform Placement { get; }

    /// <summary>Whether the runs are flat in colour, and their glyphs differ only in size and position.</summary>
    public static bool CanHold(ValueList<GlyphRun> runs)
    {
        var toFirstEm = runs[0].Glyphs[0].Placement.Inverse;
        return runs.All(run => run.Fill is FlatPaint && run.Glyphs.All(glyph => IsScaling(glyph.Placement.Then(toFirstEm))));

        static bool IsScaling(Transform change) =>
            Math.Abs(change.B) + Math.Abs(change.C) + Math.Abs(change.D - change.A) < Slack * change.A;
    }

    /// <summary>The line as a character; null if it is too large for the format, or for the fonts of this version.</summary>
    public TextCharacter? Encode()
    {
        List<TextGlyph> glyphs = [];
        foreach (var run in text.Runs)
        {
            var (font, color) = (region.Records.Add(new FontCharacter(run.Face)), (run.Fill as FlatPaint)?.Color ?? default);
            foreach (var glyph in run.Glyphs)
            {
                var em = glyph.Placement.Then(toTwips);
                if (!Fits(em))
                    return null;
                glyphs.Add(new(font, (int)Math.Round(em.A), color, glyph.Id, glyph.Character, Edge.Snap(new(em.X, em.Y))));
            }
        }
        var bounds = text.BoundsUnder(toTwips).RoundedOut();
        return Placement.FitsMatrix() ? new(bounds.ToSwf(), [.. glyphs], unit) : null;
    }

    /// <summary>
    /// Advances carry the pen along a line of any sensible length, but a change of height sets it by 16-bit numbers.
    /// </summary>
    private bool Fits(Transform em)
    {
        const double LongestLine = 1 << 24;
        return em.A <= ushort.MaxValue && Math.Abs(em.Y) < short.MaxValue && Math.Abs(em.X) < LongestLine
            && GlyphShapes.CanDraw(em.A * unit, region.Target);
    }
}
