using System.Runtime.CompilerServices;

namespace Vector.Core;

/// <summary>An area filled with a colour or a gradient.</summary>
internal sealed record Patch(Area Area, Paint Paint)
{
    public Rect Bounds => Area.Path.Bounds;

    public Shape ToShape() => new(Area, Paint);
}

/// <summary>
/// Takes artwork apart into patches, from the bottom up, so that masks and blends can be worked out as geometry.
/// </summary>
internal sealed class FlatArt
{
    /// <summary>Geometry on more than this is slower, and larger, than a bitmap.</summary>
    private const int MostExactPatches = 500;

    private readonly List<Patch> patches = [];
    private readonly RenderContext context;
    private readonly Rect within;
    private readonly bool mustBeExact;

    private FlatArt(RenderContext context, Rect? within, bool mustBeExact) =>
        (this.context, this.within, this.mustBeExact) = (context, within ?? Rect.Everything, mustBeExact);

    /// <summary>
    /// Patches that look just like <paramref name="node"/> inside <paramref name="within"/>; null if there are none such.
    /// </summary>
    public static List<Patch>? Exactly(Node node, RenderContext context, Rect? within = null)
    {
        var art = new FlatArt(context, within, mustBeExact: true);
        return art.Add(node, Transform.Identity) ? art.patches : null;
    }

    /// <summary>
    /// Patches that look like <paramref name="node"/> without its filters, masks and blends, and with mean colours for pictures.
    /// </summary>
    public static List<Patch> Roughly(Node node, RenderContext context, Rect? within = null)
    {
        var art = new FlatArt(context, within, mustBeExact: false);
        art.Add(node, Transform.Identity);
        return art.patches;
    }

    /// <summary>Whether no two of the patches can overlap, so that each may be changed on its own.</summary>
    public static bool AreApart(List<Patch> patches) =>
        !patches.Where((patch, index) => patches.Take(index).Any(other => other.Bounds.Overlaps(patch.Bounds))).Any();

    private bool Add(Node node, Transform transform)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return node switch
        {
            Group { HasEffects: false } group => AddChildren(group, transform),
            _ when !node.BoundsUnder(transform).Overlaps(within) => true,
            Group group => AddWithEffects(group, transform),
            Shape shape => AddShape(shape, transform),
            Effect effect => !mustBeExact && Add(effect.Content, transform),
            ILowerable lowerable => Add(lowerable.Lower(context), transform),
            _ => !mustBeExact,
        };
    }

    private bool AddChildren(Group group, Transform transform) =>
        group.Children.All(child => Add(child, group.Transform.Then(transform)));

    private bool AddWithEffects(Group group, Transform transform)
    {
        if (mustBeExact && (group.Filter is not null || group.Mask is not null || group.Blend != BlendMode.Normal))
            return false;
        var first = patches.Count;
        if (!AddChildren(group, transform))
            return false;
        var children = patches[first..];
        patches.RemoveRange(first, children.Count);
        if (mustBeExact && !group.Tint.IsIdentity && !AreApart(children))
            return false;

        var windows = group.Clip?.Areas.Select(area => area.Transformed(group.Transform.Then(transform))).ToList();
        return children.All(patch => AddPatch(
            windows is null ? patch.Area : patch.Area.Within(windows),
            group.Tint.IsIdentity ? patch.Paint : patch.Paint.Repainted(group.Tint.Apply)));
    }

    private bool AddShape(Shape shape, Transform transform)
    {
        if (shape.Fill is { } fill && !AddPatch(shape.Area.Transformed(transform), fill.Transformed(transform)))
            return false;
        if (shape.Stroke is not { Width: > 0 } stroke)
            return true;
        var outline = stroke.Outline(shape.Path, transform.Then(context.Transform).MaxScale);
        return AddPatch(outline.Transformed(transform), stroke.Paint.Transformed(transform));
    }

    private bool AddPatch(Area area, Paint paint)
    {
        var isPlain = paint is FlatPaint or Gradient { IsCone: false };
        if (!area.Path.Bounds.IsEmpty && (isPlain || !mustBeExact))
            patches.Add(new(area, isPlain ? paint : Rasterizer.MeanColor(paint, area.Path.Bounds, context)));
        return !mustBeExact || (isPlain && patches.Count <= MostExactPatches);
    }
}
