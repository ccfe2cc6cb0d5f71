namespace Vector.Import.Svg;

/// <summary>A fill or a stroke as written. <see cref="Paints"/> resolves it for an element.</summary>
/// <param name="Color">The colour, or the fallback where there is a reference.</param>
/// <param name="Reference">The address of a gradient or pattern.</param>
internal sealed record SvgPaint(SvgColor? Color, string? Reference = null)
{
    public static SvgPaint None { get; } = new(Color: null);

    public static SvgPaint Black { get; } = new(new SvgColor(Core.Color.Black));

    /// <summary>The property of the context element that stands in for this paint, if any.</summary>
    public Property<SvgPaint>? FromContext { get; private init; }

    public static SvgPaint? Parse(ReadOnlySpan<char> text)
    {
        var reference = CssText.TakeUrl(ref text);
        text = text.Trim();
        if (text.Is("none") || text.IsEmpty)
            return reference is null ? None : new(null, reference);
        if (text.Is("context-fill") || text.Is("context-stroke"))
            return None with { FromContext = text.Is("context-fill") ? Properties.Fill : Properties.Stroke };
        return SvgColor.Parse(text) is { } color ? new(color, reference) : null;
    }
}
