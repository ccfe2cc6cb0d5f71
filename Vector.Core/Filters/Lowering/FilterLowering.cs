namespace Vector.Core;

/// <summary>
/// Rewrites a filter as artwork: offsets become transforms, floods rectangles, regions clips and merges groups. What is left
/// are simple filters, each one blur, colour matrix or silhouette, which is all that some formats have.
/// </summary>
internal sealed class FilterLowering
{
    /// <summary>Steps that share inputs multiply the copies of the content, and so do filters inside filters.</summary>
    private const int MostCopies = 16;

    private const int MostSteps = 100;

    private const int DeepestNestingToCopy = 2;

    private readonly Filter filter;
    private readonly Node content;
    private readonly RenderContext context;
    private readonly FilterCuts cuts;
    private readonly EffectLowering effects;
    private readonly Node source;

    /// <summary>The artwork of each step so far; null where there is none like it.</summary>
    private readonly List<Node?> results = [];

    /// <summary>How many pictures a player draws for each step so far.</summary>
    private readonly List<int> copies = [];

    private FilterLowering(Filter filter, Node content, RenderContext context)
    {
        (this.filter, this.content, this.context) = (filter, content, context);
        cuts = new(filter, content, context);
        effects = new(context);
        source = cuts.OfSource(content);
    }

    /// <summary>Artwork that looks like <paramref name="content"/> through the filter; null if it takes a bitmap.</summary>
    public static Node? Lower(Filter filter, Node content, RenderContext context)
    {
        if (filter.OnlyEffect is { } effect && SimpleFilters.IsSimple(effect))
            return SimpleFilters.Without(effect, content, context);
        return filter.Steps.Count > MostSteps
            ? null
            : new FilterLowering(filter.WithAlphaStepsInSrgb(), content, context).Lower();
    }

    /// <summary>Why <see cref="Lower(Filter, Node, RenderContext)"/> gave null, in words for a warning.</summary>
    public static string Obstacle(Filter filter, Node content, RenderContext context)
    {
        var inSrgb = filter with { Steps = [.. filter.Steps.Select(step => step.InSrgb)] };
        return context.AllowsBitmaps && inSrgb != filter && Lower(inSrgb, content, context) is not null
            ? "its filter mixes colours in linear light (color-interpolation-filters=\"sRGB\" would not)"
            : "the format has no such filter";
    }

    private Node? Lower()
    {
        foreach (var step in filter.Steps)
        {
            var result = LowerStep(step);
            var copiesRead = step.Inputs.Sum(input => input.IsSource ? 1 : copies[input.Step]);
            copies.Add(IsOneCopy(result) ? 1 : Math.Max(1, copiesRead));
            if (copies[^1] > MostCopies)
                return null;
            results.Add(result is null ? null : cuts.OfStep(results.Count, result));
        }
        return copies[^1] > 1 && Nesting(content) > DeepestNestingToCopy ? null : results[^1] ?? WithSourceOnTop();
    }

    private Node? LowerStep(FilterStep step)
    {
        Node[] inputs = [.. step.Inputs.Select(Read).OfType<Node>()];
        var exact = inputs.Length == step.Inputs.Count ? effects.Lower(step, inputs, filter.BoundsOf(step)) : null;
        if (exact is not null || context.AllowsBitmaps)
            return exact;

        // Without bitmaps, a step is left out, and so is any picture that only such a step could make.
        context.WarnOfApproximation("the format has no such filter", "part of its filter");
        return step.Effect switch
        {
            LightingEffect => null,
            ColorEffect change when inputs is [var input] =>
                Recoloring.Roughly(input, color => change.Apply(color, step.IsLinear), context),
            MergeEffect when inputs.Length > 0 => new Group([.. inputs]),
            _ => inputs.Contains(source) ? source : inputs.FirstOrDefault(),
        };
    }

    private Node? Read(FilterInput input) =>
        input == FilterInput.Source ? source : input.IsSource ? ShadowLowering.Of(source, Color.Black) : results[input.Step];

    /// <summary>
    /// Where the artwork lies on an effect that takes a bitmap, such as a spread shadow, the artwork itself stays vector.
    /// </summary>
    private Group? WithSourceOnTop()
    {
        var last = filter.Steps[^1];
        FilterInput[] layers = last.Effect switch
        {
            MergeEffect => [.. last.Inputs],
            BlendEffect(BlendMode.Normal) or CompositeEffect(CompositeOperator.Over) => [.. last.Inputs.Reverse()],
            _ => [],
        };
        if (!context.AllowsBitmaps || layers.Length < 2 || layers[^1] != FilterInput.Source
            || (last.IsLinear && !new Palette(source, context).IsSolid))
            return null;
        var lowerLayers = last with { Effect = new MergeEffect(), Inputs = [.. layers[..^1]] };
        var beneath = filter with { Steps = [.. filter.Steps.SkipLast(1), lowerLayers] };
        return new Group(new Group(content) { Filter = beneath }, cuts.OfStep(filter.Steps.Count - 1, source));
    }

    private bool IsOneCopy(Node? node) =>
        node is null || node == source || (SimpleFilters.Read(node) is var (inner, _) && IsOneCopy(inner));

    private static int Nesting(Node node) =>
        node is Group group ? group.Children.Select(Nesting).DefaultIfEmpty().Max() + (group.Filter is null ? 0 : 1) : 0;
}
