using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>How an SVG file is read.</summary>
public sealed record SvgImportOptions
{
    /// <summary>
    /// The folder that the file's references may reach. By default it is the file's own, and a stream reaches no file at all.
    /// No reference ever reaches the network.
    /// </summary>
    public string? ResourceFolder { get; init; }

    /// <summary>The fonts for text, beside those that the file embeds; by default the system's.</summary>
    public FontLibrary Fonts { get; init; } = FontLibrary.System;

    /// <summary>How large the input may be.</summary>
    public InputLimits Limits { get; init; } = new();

    /// <summary>What diagnostics call the input; by default its path, or <c>input</c> for a stream.</summary>
    public string? SourceName { get; init; }
}
