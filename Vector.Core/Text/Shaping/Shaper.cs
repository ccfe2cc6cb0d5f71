using System.Globalization;
using System.Text;
using HarfBuzzSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace Vector.Core;

/// <summary>
/// Turns characters into glyphs: it splits a line into runs of one direction, script and typeface for HarfBuzz.
/// </summary>
/// <param name="fonts">Chooses the typefaces.</param>
/// <param name="line">The line of the input that warnings name.</param>
internal sealed class Shaper(FontSelector fonts, int line = 0)
{
    /// <summary>The size of the capitals that browsers use where a font has no small ones.</summary>
    private const double SmallCapsScale = 0.7;

    /// <summary>Each glyph's character is sought among no more than these, however many marks are piled on a letter.</summary>
    private const int MostCharactersOfCluster = 32;

    /// <summary>The ligatures that have code points of their own, from U+FB00 on.</summary>
    private static readonly string[] Ligatures = ["ff", "fi", "fl", "ffi", "ffl"];

    /// <summary>The clusters of a line from left to right; none if there are no fonts.</summary>
    /// <param name="text">The characters, in reading order.</param>
    /// <param name="fontAt">The font of the character at an index.</param>
    /// <param name="flow">The line's direction.</param>
    public List<Cluster> Shape(string text, Func<int, Font> fontAt, TextFlow flow)
    {
        var runs = Graphemes(text, fontAt, flow).Adjacent(grapheme => grapheme.Setting)
            .Select(run => run[0] with { End = run[^1].End }).ToList();
        Bidi.Reorder(runs, run => run.Setting.Level);

        List<Cluster> clusters = [];
        using var buffer = new Buffer { Flags = BufferFlags.RemoveDefaultIgnorables };
        var capitals = runs.Exists(run => run.Setting.ImitatesSmallCaps) ? text.ToUpperInvariant() : text;
        foreach (var run in runs)
        {
            var characters = run.Setting.ImitatesSmallCaps ? capitals : text;
            ShapeRun(buffer, characters, run);
            AddClusters(clusters, buffer, characters, run, flow);
        }
        return clusters;
    }

    /// <summary>Each letter with its marks, and how it is to be set.</summary>
    private IEnumerable<Run> Graphemes(string text, Func<int, Font> fontAt, TextFlow flow)
    {
        var levels = Bidi.Levels(text, flow.IsRightToLeft);
        var script = text.EnumerateRunes().Select(Characters.ScriptOf).FirstOrDefault(found => found.HasValue) ?? Script.Latin;
        Setting? previous = null;
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = start + StringInfo.GetNextTextElementLength(text, start);
            var (first, font) = (Characters.At(text, start), fontAt(start));
            var face = !Characters.NeedsGlyph(first) && previous?.Font == font
                ? previous.Value.Face
                : fonts.For(text.AsSpan(start..end), font, line);
            if (face is null)
                yield break;
            script = Characters.ScriptOf(first) ?? script;
            var imitatesSmallCaps = font.HasSmallCaps && Rune.IsLower(first) && !face.HasSmallCaps;
            previous = new(font, face, script, levels[start], flow.StandsUpright(first), imitatesSmallCaps);
            yield return new(start, end, previous.Value);
        }
    }

    private static void ShapeRun(Buffer buffer, string text, Run run)
    {
        var (font, face, script, level, isUpright, _) = run.Setting;
        buffer.ClearContents();

        // HarfBuzz sees the whole text, so that letters join across a change of font.
        buffer.AddUtf16(text, run.Start, run.End - run.Start);
        buffer.Direction = isUpright ? Direction.TopToBottom : level % 2 == 1 ? Direction.RightToLeft : Direction.LeftToRight;
        buffer.Script = script;
        if (font.Language is { Length: > 0 } language)
            buffer.Language = new(language);
        face.Shape(buffer, font.HasSmallCaps ? [Typeface.SmallCaps, .. font.Features] : [.. font.Features]);
    }

    private void AddClusters(List<Cluster> clusters, Buffer buffer, string text, Run run, TextFlow flow)
    {
        var shaped = buffer.GlyphInfos.Zip(buffer.GlyphPositions).Adjacent(glyph => glyph.First.Cluster).ToList();
        var towardsEnd = buffer.Direction == Direction.RightToLeft ? -1 : 1;
        for (var i = 0; i < shaped.Count; i++)
        {
            var start = (int)shaped[i][0].First.Cluster;
            var end = shaped.ElementAtOrDefault(i + towardsEnd) is { } next ? (int)next[0].First.Cluster : run.End;
            var characters = text.AsSpan(start, Math.Min(end - start, MostCharactersOfCluster));
            clusters.Add(Place(shaped[i], start, characters, run.Setting, flow));
        }
    }

    private Cluster Place(
        List<(GlyphInfo, GlyphPosition)> shaped, int start, ReadOnlySpan<char> characters, Setting setting, TextFlow flow)
    {
        var face = setting.Face;
        var size = setting.Font.Size * (setting.ImitatesSmallCaps ? SmallCapsScale : 1);
        var toLine = setting.IsUpright
            ? flow.ToPage.Inverse
            : Transform.Translate(0, flow.IsVertical ? face.Metrics.CentralHeight * setting.Font.Size : 0);
        var (glyphs, pen) = (new Glyph[shaped.Count], default(Point));
        for (var i = 0; i < glyphs.Length; i++)
        {
            var (info, position) = shaped[i];
            var (id, origin) = ((int)info.Codepoint, pen + new Point(position.XOffset, -position.YOffset) / face.UnitsPerEm);
            var character = CharacterOf(id, characters, face);
            if (id == 0)
                fonts.WarnOfMissingGlyph(character, line);
            glyphs[i] = new(id, character, Transform.Translate(origin).Then(Transform.Scale(size)).Then(toLine));
            pen += new Point(position.XAdvance, -position.YAdvance) / face.UnitsPerEm;
        }
        return new(start, face, (setting.IsUpright ? pen.Y : pen.X) * size, glyphs);
    }

    /// <summary>The one of a cluster's characters that a glyph stands for; the first where that cannot be told.</summary>
    private static int CharacterOf(int glyph, ReadOnlySpan<char> characters, Typeface face)
    {
        const int FirstLigature = 0xFB00;
        if (characters.Length == 1)
            return Characters.At(characters, 0).Value;
        foreach (var character in characters.EnumerateRunes())
        {
            if (face.GlyphOf(character.Value) == glyph)
                return character.Value;
        }
        var ligature = Array.IndexOf(Ligatures, characters.ToString());
        return ligature >= 0 ? FirstLigature + ligature : Characters.At(characters, 0).Value;
    }

    private readonly record struct Setting(
        Font Font, Typeface Face, Script Script, int Level, bool IsUpright, bool ImitatesSmallCaps);

    private readonly record struct Run(int Start, int End, Setting Setting);
}
