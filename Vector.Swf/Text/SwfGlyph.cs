namespace Vector.Swf;

/// <summary>A letter of a font.</summary>
/// <param name="Code">Its character, as one UTF-16 unit.</param>
/// <param name="Outline">Its edges about the baseline, with fill 1, under the non-zero rule.</param>
public sealed record SwfGlyph(int Code, SwfList<SwfShapeRecord> Outline) : ISwfValue
{
    /// <summary>How far it moves the pen in editable text; 0 by default, and unless the font has a layout.</summary>
    public int Advance { get; init; }

    /// <summary>Its bounds, which players ignore; empty by default, and unless the font has a layout.</summary>
    public SwfRect Bounds { get; init; }

    internal bool HasLayout => (Advance, Bounds) != default;

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Code), new(Advance), new(Bounds), new(Outline)];
}

/// <summary>A change to the advance between two characters.</summary>
/// <param name="Left">The first character.</param>
/// <param name="Right">The second.</param>
/// <param name="Adjustment">What is added to the advance.</param>
public readonly record struct SwfKerning(int Left, int Right, int Adjustment) : ISwfValue
{
    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Left), new(Right), new(Adjustment)];
}

/// <summary>The metrics that editable text needs, in the font's units. Static text uses none.</summary>
/// <param name="Ascent">The height above the baseline.</param>
/// <param name="Descent">The depth below it.</param>
/// <param name="Leading">The gap between lines.</param>
/// <param name="Kerning">Pairs of characters that are set closer or further apart.</param>
public sealed record SwfFontLayout(int Ascent, int Descent, int Leading, SwfList<SwfKerning> Kerning = default) : ISwfValue
{
    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Ascent), new(Descent), new(Leading), new(Kerning)];
}

/// <summary>The style of a font, and how its character codes are to be read.</summary>
[Flags]
public enum SwfFontTraits
{
    /// <summary>Regular, with codes in Unicode.</summary>
    None = 0,

    /// <summary>Bold.</summary>
    Bold = 0x01,

    /// <summary>Italic.</summary>
    Italic = 0x02,

    /// <summary>Codes are Windows-1252; before version 6.</summary>
    Ansi = 0x10,

    /// <summary>Glyphs are aligned to pixels, for small sizes.</summary>
    SmallText = 0x20,

    /// <summary>Codes are Shift JIS; before version 6.</summary>
    ShiftJis = 0x40,
}
