using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using HarfBuzzSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace Vector.Core;

/// <summary>Where a face's variation axes are set, and what is done to its outlines where it has no bold or italic.</summary>
internal readonly record struct TypefaceStyle(double Weight, double Stretch, bool IsThickened = false, bool IsSlanted = false);

/// <summary>A face in one style, loaded for shaping and drawing. Safe to use from several threads.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Trees share typefaces and have no owner; the font's finalizer frees it.")]
internal sealed class Typeface : IEquatable<Typeface>
{
    /// <summary>What Chrome adds to the stems of a synthetic bold, in ems.</summary>
    private const float Thickening = 1f / 32;

    /// <summary>How far Chrome leans a synthetic italic: about 14 degrees.</summary>
    private const double Lean = 0.25;

    private readonly FontFace face;
    private readonly TypefaceStyle style;
    private readonly HarfBuzzSharp.Font font;
    private readonly Transform toEms;
    private readonly ConcurrentDictionary<int, PathData> outlines = [];
    private readonly Lazy<bool> hasSmallCaps;

    public Typeface(FontFace face, TypefaceStyle style)
    {
        (this.face, this.style) = (face, style);
        using var blob = face.Data.Open();
        using var tables = new Face(blob, face.Index);
        font = new(tables);
        font.SetVariations([Setting("wght", style.Weight), Setting("wdth", style.Stretch)]);
        UnitsPerEm = tables.UnitsPerEm;
        Metrics = FontMetrics.Of(font, UnitsPerEm);
        HasColor = tables.HasColorLayers || tables.HasColorPng || tables.HasColorSvg || tables.Tables.Contains(Tag.Parse("COLR"));
        hasSmallCaps = new(() => ShapeLetter() != ShapeLetter(SmallCaps));

        // HarfBuzz keeps a thickened glyph on the baseline, where browsers let it grow on all sides.
        if (style.IsThickened)
            HarfBuzzNative.Thicken(font.Handle, Thickening, Thickening, keepsAdvances: 1);
        var drop = style.IsThickened ? Thickening / 2 : 0;
        toEms = Transform.Scale(1 / UnitsPerEm).Then(new(1, 0, style.IsSlanted ? Lean : 0, -1, 0, drop));
    }

    public static Feature SmallCaps { get; } = new(Tag.Parse("smcp"), 1);

    public string Family => face.Family;

    public bool IsBold => style.IsThickened || style.Weight >= Font.BoldWeight;

    public bool IsItalic => style.IsSlanted || face.Slant != FontSlant.Normal;

    /// <summary>Whether it has glyphs in several colours, of which we draw only the plain outlines.</summary>
    public bool HasColor { get; }

    public bool HasSmallCaps => hasSmallCaps.Value;

    public double UnitsPerEm { get; }

    public FontMetrics Metrics { get; }

    /// <summary>The glyph of a code point before any shaping; 0, the missing glyph, if there is none.</summary>
    public int GlyphOf(int character) => font.TryGetNominalGlyph(character, out var glyph) ? (int)glyph : 0;

    public bool CanDraw(Rune character) =>
        (face.Characters.Count == 0 || face.Characters.Any(range => range.Nearest(character.Value) == character.Value))
        && GlyphOf(character.Value) is > 0 and var glyph
        && (!HasColor || Rune.IsWhiteSpace(character) || !Outline(glyph).IsEmpty);

    /// <summary>A glyph's outline in ems from its origin, with y down, to be filled by the non-zero rule.</summary>
    public PathData Outline(int glyph) =>
        outlines.GetOrAdd(glyph, static (id, self) => GlyphPen.Trace(self.font, id).Transformed(self.toEms), this);

    /// <summary>Turns the characters in <paramref name="buffer"/> into glyphs, measured in <see cref="UnitsPerEm"/>.</summary>
    public void Shape(Buffer buffer, params Feature[] features) => font.Shape(buffer, features);

    public bool Equals(Typeface? other) => ReferenceEquals(this, other) || Identity == other?.Identity;

    public override bool Equals(object? obj) => Equals(obj as Typeface);

    public override int GetHashCode() => Identity.GetHashCode();

    private (string, int, TypefaceStyle) Identity => (face.Data.Identity, face.Index, style);

    private static Variation Setting(string axis, double value) => new() { Tag = Tag.Parse(axis), Value = (float)value };

    private uint ShapeLetter(params Feature[] features)
    {
        using var buffer = new Buffer { Direction = Direction.LeftToRight, Script = Script.Latin };
        buffer.AddUtf16("a");
        Shape(buffer, features);
        return buffer.GlyphInfos.FirstOrDefault().Codepoint;
    }
}
