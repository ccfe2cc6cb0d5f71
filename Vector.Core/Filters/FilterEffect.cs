namespace Vector.Core;

/// <summary>What one step of a <see cref="Filter"/> does to its inputs.</summary>
internal abstract record FilterEffect
{
    /// <summary>The work on one pixel, where a plain copy costs 1.</summary>
    public virtual double Cost => 1;

    /// <summary>A rectangle around the result, given one around each input.</summary>
    public virtual Rect Ink(Rect[] inputs) => inputs.Aggregate(Rect.Nothing, (all, input) => all.Union(input));

    /// <summary>The part of the inputs on which the part <paramref name="wanted"/> of the result depends.</summary>
    public virtual Rect Reads(Rect wanted) => wanted;

    /// <summary>The effect for inputs that have been moved and enlarged by <paramref name="upright"/>.</summary>
    public virtual FilterEffect Transformed(Transform upright) => this;
}
