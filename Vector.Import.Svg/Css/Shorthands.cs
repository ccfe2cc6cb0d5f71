namespace Vector.Import.Svg;

/// <summary>The names that set several properties at once, or one under another name.</summary>
internal static class Shorthands
{
    /// <summary>The properties that a shorthand sets, each with its text; none if the name is unknown.</summary>
    public static (Property Property, string Text)[] Expand(ReadOnlySpan<char> name, ReadOnlySpan<char> text) => name switch
    {
        "marker" => Each(text.ToString(), Properties.MarkerStart, Properties.MarkerMid, Properties.MarkerEnd),
        "mask-image" => Each(text.ToString(), Properties.Mask),
        "background" => Each(text.ToString(), Properties.BackgroundColor),
        "font" => FontValues.Expand(text),
        "font-variant-caps" => Each(text.ToString(), Properties.FontVariant),
        "text-decoration-line" => Each(text.ToString(), Properties.TextDecoration),
        _ => [],
    };

    public static (Property, string)[] Each(string text, params Property[] properties) =>
        [.. properties.Select(property => (property, text))];
}
