using System.Text.RegularExpressions;

namespace Vector.Core;

/// <summary>What the names of font families mean, and which families can stand in for one another.</summary>
internal static partial class FamilyNames
{
    /// <summary>The name under which the user chooses the font of text that names none, or none that is there.</summary>
    public const string Default = "default";

    private const string Serif = "serif";
    private const string SansSerif = "sans-serif";
    private const string Monospace = "monospace";

    private static readonly string[] Times =
        ["Times New Roman", "Liberation Serif", "Tinos", "Times", "Nimbus Roman", "FreeSerif"];
    private static readonly string[] Arial = ["Arial", "Liberation Sans", "Arimo", "Helvetica", "Nimbus Sans", "FreeSans"];
    private static readonly string[] Courier =
        ["Courier New", "Liberation Mono", "Cousine", "Courier", "Nimbus Mono PS", "FreeMono"];

    /// <summary>Families whose letters are equally wide, so that a layout survives the exchange.</summary>
    private static readonly string[][] SameWidths =
    [
        Times, Arial, Courier,
        ["Arial Narrow", "Liberation Sans Narrow", "Nimbus Sans Narrow"],
        ["Calibri", "Carlito"],
        ["Cambria", "Caladea"],
        ["Georgia", "Gelasio"],
        ["Comic Sans MS", "Comic Relief"],
        ["Bitstream Vera Sans", "DejaVu Sans", "Verdana"],
        ["Bitstream Vera Serif", "DejaVu Serif"],
        ["Bitstream Vera Sans Mono", "DejaVu Sans Mono", "Menlo"],
    ];

    private static readonly Dictionary<string, string[]> Generics = new()
    {
        [Serif] = [.. Times, "DejaVu Serif", "Noto Serif", "Georgia"],
        [SansSerif] = [.. Arial, "DejaVu Sans", "Noto Sans", "Segoe UI", "Roboto", "Open Sans"],
        [Monospace] = ["Consolas", "Menlo", "DejaVu Sans Mono", .. Courier, "Noto Sans Mono", "Noto Mono"],
        ["cursive"] = ["Comic Sans MS", "Apple Chancery", "Comic Neue", "Z003", "URW Chancery L"],
        ["fantasy"] = ["Impact", "Papyrus"],
    };

    /// <summary>Han characters are drawn differently in each of these languages. The first prefix that fits counts.</summary>
    private static readonly (string[] Languages, string[] Families)[] ByLanguage =
    [
        (["ja"], ["Noto Sans CJK JP", "Noto Sans JP", "Hiragino Sans", "Yu Gothic", "Meiryo"]),
        (["ko"], ["Noto Sans CJK KR", "Noto Sans KR", "Apple SD Gothic Neo", "Malgun Gothic"]),
        (["zh-Hant", "zh-TW", "zh-HK"], ["Noto Sans CJK TC", "Noto Sans TC", "PingFang TC", "Microsoft JhengHei"]),
        (["zh"], ["Noto Sans CJK SC", "Noto Sans SC", "PingFang SC", "Microsoft YaHei"]),
    ];

    /// <summary>The names in a CSS list such as <c>'Noto Sans', serif</c>.</summary>
    public static string[] Split(string list) =>
        [.. ListItem().Matches(list).Select(match => match.Groups["name"].Value.Trim()).Where(name => name.Length > 0)];

    /// <summary>A name without its case, spaces and hyphens, in which editors differ.</summary>
    public static string Key(string name) => string.Concat(name.Where(letter => letter is not (' ' or '-'))).ToUpperInvariant();

    /// <summary>The generic family that <paramref name="name"/> is a word for, if any.</summary>
    public static string? Generic(string name) => name.ToLowerInvariant() switch
    {
        "ui-serif" or "math" => Serif,
        "sans" or "sans serif" or "system-ui" or "ui-sans-serif" or "ui-rounded" or "-apple-system" => SansSerif,
        "mono" or "ui-monospace" => Monospace,
        var other => Generics.ContainsKey(other) ? other : null,
    };

    /// <summary>The families that a word for a generic one stands for. Drawings that say Sans were made in DejaVu Sans.</summary>
    public static IEnumerable<string> Members(string name) =>
        Key(name) == Key("Sans") ? ["DejaVu Sans", .. Generics[SansSerif]] : Generics[Generic(name) ?? Serif];

    public static IEnumerable<string> WithSameWidths(string name) =>
        SameWidths.FirstOrDefault(families => families.Any(family => Key(family) == Key(name))) ?? [];

    /// <summary>
    /// The generic families to try for a missing one: the kind that its name suggests, and then what browsers use.
    /// </summary>
    public static string[] GenericsLike(string name) =>
        MonospaceHint().IsMatch(name) ? [Monospace, SansSerif, Serif]
        : SansSerifHint().IsMatch(name) ? [SansSerif, Serif]
        : [Serif, SansSerif];

    /// <summary>The families to try first for a character that the chosen ones lack.</summary>
    public static IEnumerable<string> Fallbacks(string? language) => ByLanguage
        .Where(
            entry => entry.Languages.Any(prefix => $"{language}-".StartsWith($"{prefix}-", StringComparison.OrdinalIgnoreCase)))
        .SelectMany(entry => entry.Families)
        .Concat(Generics[SansSerif]);

    /// <summary>The family and style that a PostScript name such as <c>Arial-BoldMT</c> spells out.</summary>
    public static Font SpelledOut(string name, Font font)
    {
        var parts = PostScriptName().Match(name).Groups;
        return font with
        {
            Family = parts["family"].Value,
            Weight = parts["bold"].Success ? Font.BoldWeight : font.Weight,
            Slant = parts["italic"].Success ? FontSlant.Italic : font.Slant,
        };
    }

    [GeneratedRegex("""\s*(?:"(?<name>[^"]*)"|'(?<name>[^']*)'|(?<name>[^,]+))""")]
    private static partial Regex ListItem();

    [GeneratedRegex("^(?<family>.*?)(?:PS)?(?:[- ](?:Regular|Roman|(?<bold>Bold)? ?(?<italic>Italic|Oblique|It)?))?(?:MT)?$")]
    private static partial Regex PostScriptName();

    [GeneratedRegex(@"Mono\b|Courier|Consol|Code\b")]
    private static partial Regex MonospaceHint();

    [GeneratedRegex("Sans|Gothic|Grotes|Helvetica|Arial|Myriad|Segoe|Tahoma|Roboto|Calibri")]
    private static partial Regex SansSerifHint();
}
