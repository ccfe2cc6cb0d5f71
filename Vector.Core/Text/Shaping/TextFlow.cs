using System.Text;

namespace Vector.Core;

/// <summary>How the glyphs of a line stand.</summary>
internal enum Orientation
{
    /// <summary>In a row.</summary>
    Horizontal,

    /// <summary>In a column, with East Asian characters upright and the others on their sides.</summary>
    Mixed,

    /// <summary>In a column, all upright.</summary>
    Upright,

    /// <summary>In a column, all on their sides.</summary>
    Sideways,
}

/// <summary>
/// The direction of a line. Lines are laid out in their own space, in which x runs along the line: a column is a row that is
/// then turned a quarter turn clockwise.
/// </summary>
internal readonly record struct TextFlow(bool IsRightToLeft, Orientation Orientation = Orientation.Horizontal)
{
    public bool IsVertical => Orientation != Orientation.Horizontal;

    /// <summary>Maps the line's space to the page's.</summary>
    public Transform ToPage => IsVertical ? Transform.Rotate(90) : Transform.Identity;

    public bool StandsUpright(Rune character) =>
        Orientation == Orientation.Upright || (Orientation == Orientation.Mixed && Characters.IsIdeographic(character));

    /// <summary>The share of a line's length that lies to the left of its anchor.</summary>
    public double ShareBefore(TextAnchor anchor) => anchor switch
    {
        TextAnchor.Start => IsRightToLeft ? 1 : 0,
        TextAnchor.End => IsRightToLeft ? 0 : 1,
        _ => 0.5,
    };
}
