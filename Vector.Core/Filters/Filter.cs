namespace Vector.Core;

/// <summary>
/// Image processing on a group's finished picture, as SVG defines it. Lengths are in the space of the group's children.
/// Nest groups to apply several filters.
/// </summary>
/// <param name="Steps">At least one. Each reads only earlier ones, and the last makes the result.</param>
internal sealed record Filter(params ValueList<FilterStep> Steps)
{
    /// <summary>A filter that does one thing to the group's picture, in sRGB and without bounds, like a CSS function.</summary>
    public Filter(FilterEffect effect)
        : this(new FilterStep(effect, FilterInput.Source))
    {
    }

    /// <summary>The rectangle outside which nothing is read or made; by default there is none.</summary>
    public Rect Region { get; init; } = Rect.Everything;

    /// <summary>The effect, if the filter is no more than <see cref="Filter(FilterEffect)"/> makes of one.</summary>
    public FilterEffect? OnlyEffect => Steps is [var step] && this == new Filter(step.Effect) ? step.Effect : null;

    /// <summary>
    /// Whether its look depends on the size of a pixel, so that it is right only at the stage's own resolution.
    /// </summary>
    public bool CountsPixels => Steps.Any(step => step.Effect is ConvolutionEffect or LightingEffect);

    /// <summary>A rectangle around the result, given one around the group's picture.</summary>
    public Rect Ink(Rect source) => InkOfSteps(source)[^1];

    /// <summary>A rectangle around the result of each step, given one around the group's picture.</summary>
    public Rect[] InkOfSteps(Rect source)
    {
        source = source.Intersect(Region);
        var ink = new Rect[Steps.Count];
        for (var i = 0; i < ink.Length; i++)
        {
            Rect[] inputs = [.. Steps[i].Inputs.Select(input => input.IsSource ? source : ink[input.Step])];
            ink[i] = Steps[i].Effect.Ink(inputs).Intersect(BoundsOf(Steps[i]));
        }
        return ink;
    }

    /// <summary>
    /// The parts of the group's picture, and of each step's result, on which <paramref name="wanted"/> depends.
    /// </summary>
    /// <param name="wanted">A part of the result.</param>
    /// <param name="ink">The <see cref="InkOfSteps"/>, if known: where a step makes nothing, it needs nothing.</param>
    public (Rect Source, Rect[] Steps) Needs(Rect wanted, Rect[]? ink = null)
    {
        var source = Rect.Nothing;
        Rect[] needed = [.. Enumerable.Repeat(Rect.Nothing, Steps.Count - 1), wanted];
        for (var i = needed.Length - 1; i >= 0; i--)
        {
            needed[i] = needed[i].Intersect(ink?[i] ?? BoundsOf(Steps[i]));
            var read = needed[i].IsEmpty ? Rect.Nothing : Steps[i].Effect.Reads(needed[i]);
            foreach (var input in Steps[i].Inputs)
            {
                ref var part = ref input.IsSource ? ref source : ref needed[input.Step];
                part = part.Union(read);
            }
        }
        return (source.Intersect(Region), needed);
    }

    /// <summary>The rectangle to which the result of <paramref name="step"/> is cut.</summary>
    public Rect BoundsOf(FilterStep step) => step.Subregion.Intersect(Region);

    /// <summary>
    /// The filter for a picture that has been moved and enlarged by <paramref name="upright"/>, which does not turn or flip.
    /// </summary>
    public Filter Transformed(Transform upright) => new([.. Steps.Select(step => step with
    {
        Effect = step.Effect.Transformed(upright),
        Subregion = upright.Apply(step.Subregion),
    })])
    {
        Region = upright.Apply(Region),
    };
}
