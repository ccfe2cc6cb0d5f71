using System.Diagnostics.CodeAnalysis;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>The <see cref="ValueParser"/>s of the font properties.</summary>
[SuppressMessage("Performance", "CA1859", Justification = "A ValueParser returns its value boxed.")]
internal static class FontValues
{
    /// <summary>Far beyond any real list of families or features, which are consulted for every letter.</summary>
    private const int LongestList = 1000;

    public static string List(ReadOnlySpan<char> text) => text[..Math.Min(text.Length, LongestList)].ToString();

    public static object? Weight(ReadOnlySpan<char> text) => text.ToLowerCase() switch
    {
        "normal" => Font.NormalWeight,
        "bold" => Font.BoldWeight,
        "bolder" or "lighter" => text.ToLowerCase().ToString(),
        _ => Scanner.Number(text) is >= 1 and <= 1000 and var weight ? weight : null,
    };

    /// <summary>CSS's table of the weights that are bolder and lighter than the inherited one.</summary>
    public static object ComputeWeight(object value, Style style) => (value, style.Parent?.Get(Properties.FontWeight)) switch
    {
        ("bolder", double inherited) => inherited < 350 ? 400 : inherited < 550 ? 700 : Math.Max(900, inherited),
        ("lighter", double inherited) => inherited < 550 ? Math.Min(100, inherited) : inherited < 750 ? 400 : 700,
        _ => value,
    };

    public static object? Stretch(ReadOnlySpan<char> text) => text.ToLowerCase() switch
    {
        "ultra-condensed" => 50,
        "extra-condensed" => 62.5,
        "condensed" or "narrower" => 75,
        "semi-condensed" => 87.5,
        "normal" => Font.NormalStretch,
        "semi-expanded" => 112.5,
        "expanded" or "wider" => 125,
        "extra-expanded" => 150,
        "ultra-expanded" => 200,
        _ => Length.Parse(text) is { Unit: LengthUnit.Percent, Value: >= 0 } share ? share.Value : default(double?),
    } is double stretch ? stretch : null;

    public static object? Slant(ReadOnlySpan<char> text) =>
        text.Is("normal") ? FontSlant.Normal
        : text.Is("italic") ? FontSlant.Italic
        : text.Begins("oblique") ? FontSlant.Oblique
        : null;

    public static object? Spacing(ReadOnlySpan<char> text) => text.Is("normal") ? new Length(0) : Length.Parse(text);

    /// <summary>A number or a percentage stays a share of each span's own font size, as Inkscape has it.</summary>
    public static object? LineHeight(ReadOnlySpan<char> text) =>
        text.Is("normal") ? FlowedText.NormalLineHeight
        : Scanner.Number(text) is >= 0 and var factor ? Length.Percent(100 * factor)
        : PropertyValues.Size(text);

    /// <summary>What the <c>font</c> shorthand sets; nothing if it lacks a size or a family.</summary>
    public static (Property, string)[] Expand(ReadOnlySpan<char> text)
    {
        Property[] optional = [Properties.FontStyle, Properties.FontVariant, Properties.FontWeight, Properties.FontStretch];
        Property[] reset =
        [
            .. optional, Properties.LineHeight, Properties.FontKerning, Properties.FontVariantLigatures,
            Properties.FontVariantNumeric,
        ];
        if (text.Is("inherit") || text.Is("initial") || text.Is("unset") || Variables.AreUsedIn(text))
            return Shorthands.Each(text.ToString(), [.. reset, Properties.FontSize, Properties.FontFamily]);

        List<(Property, string)> parts = [.. Shorthands.Each("initial", reset)];
        while (!text.IsEmpty)
        {
            var word = TakeWord(ref text);
            if (!word.EndsWith('%') && Array.Find(optional, property => property.Parse(word) is not null) is { } named)
            {
                parts.Add((named, word));
                continue;
            }
            if (text is ['/', .. var afterSlash])
            {
                text = afterSlash.TrimStart();
                parts.Add((Properties.LineHeight, TakeWord(ref text)));
            }
            var isValid = Properties.FontSize.Parse(word) is not null && !text.IsEmpty;
            return isValid ? [.. parts, (Properties.FontSize, word), (Properties.FontFamily, text.ToString())] : [];
        }
        return [];
    }

    private static string TakeWord(ref ReadOnlySpan<char> text)
    {
        var word = text[..CssText.Find(text, " \t\r\n/")];
        text = text[word.Length..].TrimStart();
        return word.ToString();
    }
}
