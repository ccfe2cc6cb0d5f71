namespace Vector.Core;

/// <summary>What part of a mask's picture lets the group through.</summary>
public enum MaskKind
{
    /// <summary>Its brightness times its alpha: white shows, black hides.</summary>
    Luminance,

    /// <summary>Its alpha alone.</summary>
    Alpha,
}

/// <summary>A picture that says how much of a group is drawn at each point.</summary>
public sealed record Mask(Node Content, MaskKind Kind = MaskKind.Luminance);
