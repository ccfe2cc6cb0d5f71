namespace Vector.Core;

/// <summary>Which part of a line of text lies at its origin.</summary>
public enum TextAnchor
{
    /// <summary>Where reading starts: the left end of English, the right end of Hebrew.</summary>
    Start,

    /// <summary>The middle.</summary>
    Middle,

    /// <summary>Where reading ends.</summary>
    End,
}

/// <summary>One line of shaped text. Formats that have text keep its glyphs and characters; the others get its outline.</summary>
public sealed record Text : Node, ILowerable
{
    internal Text(ValueList<GlyphRun> runs) => Runs = runs;

    /// <summary>The edges of all the glyphs, to stroke or to clip with. Fill it by the non-zero rule.</summary>
    public PathData Outline => Runs.Aggregate(new PathBuilder(), (path, run) => path.Add(run.Outline)).Build();

    /// <summary>The warnings of <see cref="Line"/>: the fonts that it substituted, and the characters that no font has.</summary>
    public ValueList<Diagnostic> Diagnostics { get; private init; } = [];

    /// <summary>The runs in painting order.</summary>
    internal ValueList<GlyphRun> Runs { get; init; }

    /// <summary>Shapes a line, with kerning and ligatures, in the direction of its first letter.</summary>
    /// <param name="characters">What it says. Tabs and line breaks count as spaces.</param>
    /// <param name="font">How it is set.</param>
    /// <param name="origin">A point on its baseline.</param>
    /// <param name="fill">What colours it.</param>
    /// <param name="anchor">The part of it that lies at <paramref name="origin"/>; by default its start.</param>
    /// <param name="fonts">Where fonts come from; by default <see cref="FontLibrary.System"/>.</param>
    public static Text Line(
        string characters, Font font, Point origin, Paint fill, TextAnchor anchor = TextAnchor.Start, FontLibrary? fonts = null)
    {
        var log = new DiagnosticLog("text");
        var line = characters.ReplaceLineEndings(" ").Replace('\t', ' ');
        var flow = new TextFlow(Bidi.StartsRightToLeft(line));
        var clusters = new Shaper(new(fonts ?? FontLibrary.System, log)).Shape(line, _ => font, flow);

        var pen = origin.X - clusters.Sum(cluster => cluster.Advance) * flow.ShareBefore(anchor);
        List<(Typeface Face, Glyph Glyph)> placed = [];
        foreach (var cluster in clusters)
        {
            var placement = Transform.Translate(pen, origin.Y);
            placed.AddRange(cluster.Glyphs.Select(glyph => (cluster.Face, glyph.Transformed(placement))));
            pen += cluster.Advance;
        }
        var runs = placed.Adjacent(item => item.Face)
            .Select(run => new GlyphRun(run[0].Face, fill, [.. run.Select(item => item.Glyph)]));
        return new([.. runs]) { Diagnostics = [.. log.Entries] };
    }

    Node ILowerable.Lower(RenderContext context) => new Group([.. Runs.Select(run => run.ToShape())]);

    internal override Rect BoundsUnder(Transform transform) =>
        Runs.Aggregate(Rect.Nothing, (bounds, run) => bounds.Union(run.BoundsUnder(transform)));
}
