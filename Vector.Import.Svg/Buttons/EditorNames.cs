using System.Text.RegularExpressions;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Recovers the name that an artist typed from what the editor saved.</summary>
internal static partial class EditorNames
{
    /// <summary>Nobody typed a longer id than this, so it is not worth decoding.</summary>
    private const int LongestName = 256;

    /// <summary>Null if the element has no name, or only one that its editor made up.</summary>
    public static string? Of(SvgElement element, SvgDocument document)
    {
        if (Given(element["label", XmlNamespaces.Inkscape]) is { } label)
            return label;
        var name = Given(element["data-name"]) ?? Given(element["id", XmlNamespaces.Serif])
            ?? FromId(Given(element.Id), document);
        return name is null || MadeUp().IsMatch(name) ? null : name;
    }

    private static string? Given(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    private static string? FromId(string? id, SvgDocument document)
    {
        if (id is null || MadeUp().IsMatch(id))
            return null;
        if (id.Length > LongestName)
            return id;

        // The digits that end an escape, as in _x31_, are no suffix.
        var name = IllustratorSuffix().Replace(id, "");

        // Artists number things too. A number marks a copy only if there is an original, or the rest is the name of a state.
        while (CopySuffix().Match(name) is { Success: true, Index: var end }
            && (document.Find(name[..end]) is not null || StateNames.IsState(CopySuffixes().Replace(name, ""))))
        {
            name = name[..end];
        }
        return Given(Escape().Replace(name, escape => $"{(char)Convert.ToInt32(escape.Groups[1].Value, 16)}"));
    }

    [GeneratedRegex("(?<=.)(?<!_x[0-9A-F]{2,4})_[0-9]+_$")]
    private static partial Regex IllustratorSuffix();

    [GeneratedRegex("(?<=.)(?<!_x[0-9A-F]{2,4})[-_][0-9]+$", RegexOptions.RightToLeft)]
    private static partial Regex CopySuffix();

    [GeneratedRegex("(?:[-_][0-9]+)+$", RegexOptions.RightToLeft)]
    private static partial Regex CopySuffixes();

    [GeneratedRegex("_x([0-9A-F]{2,4})_")]
    private static partial Regex Escape();

    /// <summary>
    /// Inkscape numbers the element's name; Illustrator writes XMLID; Figma, Sketch and Affinity use the kind of shape.
    /// </summary>
    [GeneratedRegex("""
        ^(?:(?:g|a|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|use|image|svg|layer|flowRoot|switch
             |XMLID|SVGID)[-_]?[0-9]
          |(?:Layer|Artboard|Frame|Group|Vector|Rectangle|Ellipse|Oval|Line|Path|Polygon|Shape|Union|Subtract|Combined.Shape
             |Mask.group|Clip.path.group)(?=$|[-_\ 0-9]))[-_\ 0-9]*$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex MadeUp();
}
