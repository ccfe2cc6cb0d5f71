using System.Diagnostics.CodeAnalysis;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>The <see cref="ValueParser"/>s of the common kinds of property.</summary>
[SuppressMessage("Performance", "CA1859", Justification = "A ValueParser returns its value boxed.")]
internal static class PropertyValues
{
    public const string NormalPaintOrder = "fill stroke markers";

    /// <summary>Accepts the given words in any case, and gives them as spelt here.</summary>
    public static ValueParser OneOf(string keywords)
    {
        var allowed = keywords.Split(' ');
        return text =>
        {
            foreach (var keyword in allowed)
            {
                if (text.Is(keyword))
                    return keyword;
            }
            return null;
        };
    }

    public static string Text(ReadOnlySpan<char> text) => text.ToString();

    /// <summary>The address in a <c>url()</c>; empty for <c>none</c>.</summary>
    public static string? Reference(ReadOnlySpan<char> text) => text.Is("none") ? "" : CssText.TakeUrl(ref text);

    public static object? Color(ReadOnlySpan<char> text) => SvgColor.Parse(text);

    public static object? Opacity(ReadOnlySpan<char> text) => Share(text);

    /// <summary>A number or percentage, clamped to the range 0 to 1.</summary>
    public static double? Share(ReadOnlySpan<char> text) =>
        (text.Trim() is [.. var percent, '%'] ? Scanner.Number(percent) / 100 : Scanner.Number(text)) is { } share
            ? Math.Clamp(share, 0, 1)
            : null;

    public static object? Size(ReadOnlySpan<char> text) => Length.Parse(text) is { Value: >= 0 } size ? size : null;

    public static object? MiterLimit(ReadOnlySpan<char> text) =>
        Scanner.Number(text) is >= 0 and var limit ? Math.Max(1, limit) : null;

    public static ValueList<Length>? Dashes(ReadOnlySpan<char> text) =>
        text.Is("none") ? []
            : Length.ParseList(text) is { } lengths && lengths.All(length => length.Value >= 0) ? [.. lengths]
            : null;

    /// <summary>The member that a keyword names: <c>color-burn</c> is <see cref="BlendMode.ColorBurn"/>.</summary>
    public static object? Member<T>(ReadOnlySpan<char> text)
        where T : struct, Enum
    {
        var name = text.ToString().Replace("-", "", StringComparison.Ordinal);
        return name.All(char.IsAsciiLetter) && Enum.TryParse<T>(name, ignoreCase: true, out var member) ? member : null;
    }

    /// <summary>All three parts, in the order in which they are painted.</summary>
    public static string? PaintOrder(ReadOnlySpan<char> text)
    {
        if (text.Is("normal"))
            return NormalPaintOrder;
        var (named, all) = (CssText.Split(text.ToLowerCase()), NormalPaintOrder.Split(' '));
        return named.Intersect(all).Count() == named.Count ? string.Join(' ', named.Union(all)) : null;
    }

    public static object ComputeLength(object value, Style style) =>
        value is Length { Unit: not LengthUnit.Pixel } length ? length.InFontOf(style) : value;

    public static object ComputeDashes(object value, Style style) =>
        value is ValueList<Length> { Count: > 0 } dashes
            ? ValueList.Create([.. dashes.Select(dash => dash.InFontOf(style))])
            : value;
}
