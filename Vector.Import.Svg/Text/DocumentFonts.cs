using System.Globalization;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// The fonts of an import: the user's, and those that each file's <c>@font-face</c> rules supply when text asks for them.
/// </summary>
internal sealed class DocumentFonts(ImportSession session)
{
    /// <summary>By the rules rather than the document, which is copied for each frame of an animation.</summary>
    private readonly Dictionary<IReadOnlyList<AtRule>, FontSelector> selectors = [];

    public FontSelector For(SvgDocument document)
    {
        if (selectors.TryGetValue(document.AtRules, out var known))
            return known;
        var declared = document.AtRules.Where(rule => rule.Name == "font-face").Reverse()
            .Select(rule => (Rule: rule, Descriptors: Descriptors(rule.Body)))
            .ToLookup(
                entry => FamilyNames.Key(CssText.Unquote(entry.Descriptors.GetValueOrDefault("font-family"))),
                entry => new Lazy<FontFace?>(() => Load(entry.Rule, entry.Descriptors)));
        return selectors[document.AtRules] = new(session.Options.Fonts, session.Log, FacesOf);

        FontFace[] FacesOf(string family) => [.. declared[FamilyNames.Key(family)].Select(face => face.Value).OfType<FontFace>()];
    }

    private static Dictionary<string, string> Descriptors(ReadOnlySpan<char> body)
    {
        Dictionary<string, string> descriptors = new(StringComparer.OrdinalIgnoreCase);
        while (!body.IsEmpty)
        {
            var value = CssText.TakeUntil(ref body, ";");
            descriptors[CssText.TakeUntil(ref value, ":").ToString()] = value.Trim().ToString();
        }
        return descriptors;
    }

    private static AxisRange? RangeOf(string? text, ValueParser parse) =>
        CssText.Split(text).Select(word => parse(word)).OfType<double>().ToList() is [_, ..] ends
            ? new(ends.Min(), ends.Max())
            : null;

    /// <summary>The ranges in a list such as <c>U+26, U+41-5A, U+4??</c>.</summary>
    private static IEnumerable<AxisRange> CharacterRanges(string? text)
    {
        foreach (var ends in CssText.Split(text, ",").Select(range => range.TrimStart('U', 'u', '+').Split('-')))
        {
            if (Code(ends[0].Replace('?', '0')) is { } first && Code(ends[^1].Replace('?', 'F')) is { } last)
                yield return new(first, last);
        }

        static int? Code(string digits) =>
            int.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var code) ? code : null;
    }

    /// <summary>The face in the first source that can be read. What the rule says of it outranks what the font says.</summary>
    private FontFace? Load(AtRule rule, Dictionary<string, string> descriptors)
    {
        var sources = CssText.Split(descriptors.GetValueOrDefault("src"), ",");
        if (sources.Select(source => Read(source, rule)).FirstOrDefault(face => face is not null) is not { } found)
            return null;
        return new(found.Data, found.Index)
        {
            Names = [CssText.Unquote(descriptors.GetValueOrDefault("font-family"))],
            Weight = RangeOf(descriptors.GetValueOrDefault("font-weight"), FontValues.Weight) ?? found.Weight,
            Stretch = RangeOf(descriptors.GetValueOrDefault("font-stretch"), FontValues.Stretch) ?? found.Stretch,
            Slant = FontValues.Slant(descriptors.GetValueOrDefault("font-style")) as FontSlant? ?? found.Slant,
            Characters = [.. CharacterRanges(descriptors.GetValueOrDefault("unicode-range"))],
        };
    }

    private FontFace? Installed(string name) =>
        FontMatching.Best(session.Options.Fonts.FacesNamed(name), new(name, 0)).FirstOrDefault();

    private FontFace? Read(ReadOnlySpan<char> source, AtRule rule)
    {
        if (source.Begins("local(") && source.EndsWith(')'))
            return Installed(CssText.Unquote(source["local(".Length..^1].Trim()));
        if (CssText.TakeUrl(ref source) is not { } address
            || source.Contains("embedded-opentype", StringComparison.OrdinalIgnoreCase))
            return null;
        var file = DataAddress.Is(address) ? address : address.Split('?', '#')[0];
        if (file.Length == 0 || session.Resources.Read(file, rule.Folder, rule.Owner) is not { } resource)
            return null;
        try
        {
            return FontFace.AllIn(FontData.FromBytes(resource.Bytes)).FirstOrDefault()
                ?? throw new InvalidDataException("it is not a TrueType, OpenType, WOFF or WOFF2 font with outlines");
        }
        catch (InvalidDataException fault)
        {
            return session.Resources.Missing<FontFace>(address, rule.Owner, fault.Message);
        }
    }
}
