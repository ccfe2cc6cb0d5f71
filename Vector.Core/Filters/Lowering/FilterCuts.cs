namespace Vector.Core;

/// <summary>Finds where a filter's region and subregions cut off something that would be seen. Most cut off nothing.</summary>
internal sealed class FilterCuts
{
    /// <summary>
    /// Editors end a blur's region two deviations out, where 2% of the ink is left. This share of three is a little less.
    /// </summary>
    private const double SeenShareOfBlur = 0.64;

    /// <summary>A sliver this share of a deviation wide is lost in the blur that follows.</summary>
    private const double SliverShareOfBlur = 0.25;

    private readonly Filter filter;
    private readonly double slack;
    private readonly Rect source;
    private readonly Rect seen;
    private readonly Rect[] uncutInk;
    private readonly (Rect Source, Rect[] Steps) uncutNeeds;

    public FilterCuts(Filter filter, Node content, RenderContext context)
    {
        this.filter = filter;
        slack = 0.5 / context.Transform.MaxScale;
        source = TightBounds(content, context);
        var sharper = filter with { Steps = [.. filter.Steps.Select(step => step with { Effect = Sharper(step.Effect) })] };
        var uncut = new Filter([.. sharper.Steps.Select(step => step with { Subregion = Rect.Everything })]);
        seen = sharper.Ink(source);
        uncutInk = uncut.InkOfSteps(source);
        uncutNeeds = uncut.Needs(seen, uncutInk);
    }

    public Node OfSource(Node content) => Cut(content, source.Intersect(uncutNeeds.Source), filter.Region);

    /// <summary>
    /// Earlier steps are cut only as far as later ones can tell, so the last is cut to all that is really left.
    /// </summary>
    public Node OfStep(int index, Node result)
    {
        if (index == filter.Steps.Count - 1)
            return Holds(seen, uncutInk[index]) ? result : Cut(result, result.Bounds, filter.Ink(source));
        var (bounds, sliver) = (filter.BoundsOf(filter.Steps[index]), BlurOf(index) * SliverShareOfBlur);
        return Holds(bounds.Inflated(sliver.X, sliver.Y), uncutNeeds.Steps[index])
            ? result
            : Cut(result, uncutNeeds.Steps[index], bounds);
    }

    /// <summary>The deviation of the blur that is all that reads a step; else zero.</summary>
    private Point BlurOf(int index) =>
        filter.Steps.Where(step => step.Inputs.Contains(new(index))).ToList() is [{ Effect: BlurEffect blur }]
            ? blur.Deviation
            : default;

    private Node Cut(Node node, Rect matters, Rect bounds) => Holds(bounds, matters.Intersect(node.Bounds)) ? node
        : bounds.IsEmpty ? Group.Empty
        : new Group(node) { Clip = new(PathData.Rectangle(bounds)) };

    private bool Holds(Rect bounds, Rect ink) => ink.IsEmpty || bounds.Inflated(slack).Contains(ink);

    /// <summary>A node's own bounds allow for the longest miters that its strokes could have.</summary>
    private static Rect TightBounds(Node content, RenderContext context) =>
        FlatArt.Exactly(content, context)?.Aggregate(Rect.Nothing, (all, patch) => all.Union(patch.Bounds)) ?? content.Bounds;

    private static FilterEffect Sharper(FilterEffect effect) => effect switch
    {
        BlurEffect blur => new BlurEffect(blur.Deviation * SeenShareOfBlur),
        DropShadowEffect shadow => shadow with { Deviation = shadow.Deviation * SeenShareOfBlur },
        _ => effect,
    };
}
