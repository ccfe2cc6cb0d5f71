using System.Collections.Concurrent;
using HarfBuzzSharp;

namespace Vector.Core;

/// <summary>The values that a face offers on one axis. Only a variable font has more than one.</summary>
internal readonly record struct AxisRange(double Least, double Most)
{
    public double Nearest(double wanted) => Math.Max(Least, Math.Min(Most, wanted));
}

/// <summary>What is known of one face of a font file before its glyphs are loaded: enough to choose it.</summary>
internal sealed class FontFace(FontData data, int index)
{
    /// <summary>From this weight on, browsers thicken a face that is lighter.</summary>
    private const double LeastBoldWeight = 600;

    /// <summary>More faces than any real collection has.</summary>
    private const int MostFaces = 256;

    private static readonly Tag[] OutlineTables = [Tag.Parse("glyf"), Tag.Parse("CFF "), Tag.Parse("CFF2")];

    private readonly ConcurrentDictionary<TypefaceStyle, Typeface> typefaces = [];

    public FontData Data => data;

    public int Index => index;

    /// <summary>Its family names in every language, the usual one first, and then its full and PostScript names.</summary>
    public required IReadOnlyList<string> Names { get; init; }

    public required AxisRange Weight { get; init; }

    public required AxisRange Stretch { get; init; }

    public required FontSlant Slant { get; init; }

    /// <summary>The code points that it may be used for; empty for all that it has.</summary>
    public IReadOnlyList<AxisRange> Characters { get; init; } = [];

    public string Family => Names.Count > 0 ? Names[0] : "Unnamed";

    /// <summary>The faces in <paramref name="data"/> that have outlines; none if it is not a font.</summary>
    public static List<FontFace> AllIn(FontData data)
    {
        using var blob = data.Open();
        List<FontFace> faces = [];
        for (var index = 0; index < Math.Min(blob.FaceCount, MostFaces); index++)
        {
            using var face = new Face(blob, index);
            if (face.Tables.Any(OutlineTables.Contains))
                faces.Add(Describe(data, index, face));
        }
        return faces;
    }

    /// <summary>The face as near to <paramref name="font"/> as its axes allow, and thickened or slanted beyond that.</summary>
    public Typeface For(Font font)
    {
        var weight = Weight.Nearest(font.Weight);
        var style = new TypefaceStyle(weight, Stretch.Nearest(font.Stretch))
        {
            IsThickened = font.Weight >= LeastBoldWeight && weight < LeastBoldWeight,
            IsSlanted = font.Slant != FontSlant.Normal && Slant == FontSlant.Normal,
        };
        return typefaces.GetOrAdd(style, _ => new(this, style));
    }

    private static FontFace Describe(FontData data, int index, Face face)
    {
        using var font = new HarfBuzzSharp.Font(face);
        return new(data, index)
        {
            Names = FontNames.Of(face),
            Weight = Axis("wght"),
            Stretch = Axis("wdth"),
            Slant = Style("ital") > 0 ? FontSlant.Italic : Style("slnt") != 0 ? FontSlant.Oblique : FontSlant.Normal,
        };

        double Style(string tag) => HarfBuzzNative.StyleValue(font.Handle, Tag.Parse(tag));

        AxisRange Axis(string tag) =>
            face.TryFindVariationAxis(Tag.Parse(tag), out var axis)
                ? new(axis.MinValue, axis.MaxValue)
                : new(Style(tag), Style(tag));
    }
}
