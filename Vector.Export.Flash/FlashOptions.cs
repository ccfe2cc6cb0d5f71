namespace Vector.Export.Flash;

/// <summary>What becomes of text.</summary>
public enum TextMode
{
    /// <summary>Straight text in flat colours stays text, in embedded fonts. Other text becomes shapes.</summary>
    Fonts,

    /// <summary>All text becomes shapes.</summary>
    Outlines,
}

/// <summary>How to write an SWF movie.</summary>
public sealed record FlashOptions : ExportOptions
{
    /// <summary>The SWF version, from 4. By default 10, or 13 with LZMA. What a version lacks is drawn in other ways.</summary>
    public int? SwfVersion { get; init; }

    /// <summary>By default zlib, or none before version 6. LZMA needs version 13.</summary>
    public SwfCompression? Compression { get; init; }

    /// <summary>
    /// The furthest that an edge may stray, in the stage's pixels. By default a 4,096th of the stage's longer side and at most
    /// 0.125, so that a small icon can be zoomed. Less survives more zooming; more gives smaller files.
    /// </summary>
    public double? Tolerance { get; init; }

    /// <summary>By default text stays text wherever SWF allows it.</summary>
    public TextMode Text { get; init; }
}
