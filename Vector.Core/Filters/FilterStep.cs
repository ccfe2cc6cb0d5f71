namespace Vector.Core;

/// <summary>A picture that a step of a filter reads.</summary>
/// <param name="Step">The index of the step that makes it; negative for the group's own picture.</param>
internal readonly record struct FilterInput(int Step)
{
    /// <summary>The group's picture.</summary>
    public static FilterInput Source { get; } = new(-1);

    /// <summary>The group's picture, all in black.</summary>
    public static FilterInput SourceAlpha { get; } = new(-2);

    public bool IsSource => Step < 0;
}

/// <summary>One primitive of a filter.</summary>
/// <param name="Effect">What it does.</param>
/// <param name="Inputs">What it reads, in SVG's order: <c>in</c> and then <c>in2</c>, or a merge's nodes from the bottom.</param>
internal sealed record FilterStep(FilterEffect Effect, params ValueList<FilterInput> Inputs)
{
    /// <summary>The rectangle to which the result is cut, besides the filter's region; by default there is none.</summary>
    public Rect Subregion { get; init; } = Rect.Everything;

    /// <summary>
    /// Whether it works in linear light rather than sRGB. The colours that an effect holds are sRGB either way.
    /// </summary>
    public bool IsLinear { get; init; }

    public FilterStep InSrgb => this with { IsLinear = false };
}
