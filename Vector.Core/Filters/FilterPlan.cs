namespace Vector.Core;

/// <summary>The grid of pixels on which a filter is worked out, and the part of it that each picture must cover.</summary>
internal sealed class FilterPlan
{
    /// <summary>
    /// Past this much work, in pixels copied, the grid is made coarser. So absurd parameters cost bounded time.
    /// </summary>
    private const double MostWork = 400_000_000;

    /// <summary>The same for the pixels of all the pictures together, which bounds the memory.</summary>
    private const double MostPixels = 80_000_000;

    private const double LongestSide = 16_000;

    private FilterPlan(Filter filter, Rect sourceBounds, Rect wanted, Transform toPixels)
    {
        ToPixels = toPixels;
        Filter = filter.Transformed(toPixels);
        sourceBounds = toPixels.Apply(sourceBounds);
        var (source, steps) = Filter.Needs(toPixels.Apply(wanted), Filter.InkOfSteps(sourceBounds));
        SourceBox = WholePixels(source.Intersect(sourceBounds));
        StepBoxes = [.. steps.Select(WholePixels)];
    }

    /// <summary>Maps the space of the group's children to the grid, without turning or flipping it.</summary>
    public Transform ToPixels { get; }

    /// <summary>The filter in the grid's units.</summary>
    public Filter Filter { get; }

    public Rect SourceBox { get; }

    public Rect[] StepBoxes { get; }

    /// <summary>In pixels copied.</summary>
    public double Work => SourceBox.Area
        + Filter.Steps.Zip(StepBoxes, (step, box) => box.Area * (step.Effect.Cost + step.Inputs.Count)).Sum();

    /// <summary>How many times too fine the grid is, along each side.</summary>
    private double Excess => Math.Max(
        Math.Sqrt(Math.Max(Work / MostWork, StepBoxes.Append(SourceBox).Sum(box => box.Area) / MostPixels)),
        StepBoxes.Append(SourceBox).Max(box => box.LongerSide) / LongestSide);

    /// <summary>
    /// Plans for the part <paramref name="wanted"/> of a result that <paramref name="toDevice"/> maps to pixels.
    /// </summary>
    public static FilterPlan For(Filter filter, Rect sourceBounds, Rect wanted, Transform toDevice)
    {
        var grid = toDevice is { A: > 0, B: 0, C: 0, D: > 0 } ? toDevice : toDevice.Stretch;
        var plan = new FilterPlan(filter, sourceBounds, wanted, grid);
        return plan.Excess > 1 ? new(filter, sourceBounds, wanted, grid.Then(Transform.Scale(1 / plan.Excess))) : plan;
    }

    /// <summary>The pixels that <paramref name="box"/> touches, but for those that only rounding errors reach.</summary>
    public static Rect WholePixels(Rect box) => box.IsEmpty ? Rect.Nothing : box.Inflated(-1e-3).RoundedOut();
}
