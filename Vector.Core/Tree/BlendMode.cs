namespace Vector.Core;

/// <summary>How a group mixes with what lies beneath it, as CSS defines the modes.</summary>
public enum BlendMode
{
    /// <summary>Covers what lies beneath.</summary>
    Normal,

    /// <summary>Darkens, like inks printed over one another.</summary>
    Multiply,

    /// <summary>Lightens, like overlapping projectors.</summary>
    Screen,

    /// <summary>Multiplies dark backdrops and screens light ones.</summary>
    Overlay,

    /// <summary>Keeps the darker of each channel.</summary>
    Darken,

    /// <summary>Keeps the lighter of each channel.</summary>
    Lighten,

    /// <summary>Brightens the backdrop by the source.</summary>
    ColorDodge,

    /// <summary>Darkens the backdrop by the source.</summary>
    ColorBurn,

    /// <summary>Multiplies where the source is dark and screens where it is light.</summary>
    HardLight,

    /// <summary>A gentler hard light.</summary>
    SoftLight,

    /// <summary>Subtracts the darker of each channel from the lighter.</summary>
    Difference,

    /// <summary>A difference with less contrast.</summary>
    Exclusion,

    /// <summary>Takes the source's hue.</summary>
    Hue,

    /// <summary>Takes the source's saturation.</summary>
    Saturation,

    /// <summary>Takes the source's hue and saturation.</summary>
    Color,

    /// <summary>Takes the source's brightness.</summary>
    Luminosity,
}
