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

    /// <summary>Whether layers named as states, such as MouseOff and MouseOver, become buttons, as they do by default.</summary>
    public bool FindsButtons { get; init; } = true;

    /// <summary>The frames a second at which SMIL animation is sampled, above zero; 24 by default.</summary>
    public double FrameRate
    {
        get;
        init => field = value > 0 && double.IsFinite(value) ? value : throw new ArgumentOutOfRangeException(nameof(FrameRate));
    } = 24;

    /// <summary>How much of an animation to sample; by default all of it, and one round of what repeats for ever.</summary>
    public TimeSpan? Duration { get; init; }

    /// <summary>
    /// Whether an animation starts again at its end, as it does by default. If not, it rests on a frame of its end.
    /// </summary>
    public bool Loops { get; init; } = true;

    /// <summary>What diagnostics call the input; by default its path, or <c>input</c> for a stream.</summary>
    public string? SourceName { get; init; }
}
