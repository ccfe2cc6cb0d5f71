using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>What is seen at a point of the picture. Neighbouring places with equal looks merge into one shape.</summary>
/// <param name="Color">The colour, away from any highlight.</param>
internal readonly record struct Look(Color Color)
{
    /// <summary>The gradient that takes the colour's place, if any.</summary>
    public Paint? Highlight { get; init; }

    /// <summary>The surface whose wireframe goes round the merged shape, if any.</summary>
    public Surface? Framed { get; init; }

    /// <summary>Whether the backdrop already shows this, so that the frame need not.</summary>
    public bool IsInBackdrop { get; init; }

    public Paint? Paint => IsInBackdrop || Color.A == 0 ? null : Highlight ?? Color;

    /// <summary>This translucent look with another seen through it.</summary>
    public Look Over(Look behind)
    {
        if (behind.IsInBackdrop && !IsInBackdrop)
            return this;
        var front = Color;
        return new(front.Over(behind.Color))
        {
            Highlight = Highlight?.Recolored(color => color.Over(behind.Color))
                ?? behind.Highlight?.Recolored(color => front.Over(color)),
            Framed = Framed ?? behind.Framed,
            IsInBackdrop = behind.IsInBackdrop,
        };
    }
}
