using System.Runtime.CompilerServices;

namespace Vector.Core;

/// <summary>
/// Walks a tree for one output format. Each node is offered to the subclass in its richest form first. What the subclass
/// declines is lowered to simpler nodes, and in the end to a bitmap of that subtree alone. So a format is correct once it
/// can fill an area with a colour or a bitmap, and clip; every other method only makes its output better.
/// </summary>
internal abstract class RenderRegion(RenderContext context)
{
    /// <summary>The top of the attribute stack.</summary>
    public RenderContext Current { get; private set; } = context;

    public void Draw(Node node)
    {
        Current.Cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        using var attributes = Push(node.Source.Element is null ? Current : Current with { Source = node.Source });
        if (TryDraw(node))
            return;
        switch (node)
        {
            case Group group:
                DrawGroup(group);
                break;
            case Shape shape:
                DrawShape(shape);
                break;
            case ILowerable lowerable:
                Draw(lowerable.Lower(Current));
                break;
        }
    }

    /// <summary>Makes <paramref name="attributes"/> current until the result is disposed.</summary>
    public SavedAttributes Push(RenderContext attributes)
    {
        var saved = new SavedAttributes(this, Current);
        Current = attributes;
        return saved;
    }

    /// <summary>Offers a whole node, with its name and link, before anything is made of it.</summary>
    protected virtual bool TryDraw(Node node) => false;

    /// <summary>Offers a fill. Flat and bitmap paints may not be declined.</summary>
    protected abstract bool TryFill(Area area, Paint paint);

    /// <summary>Offers a stroke of even width; declined, it is filled as an outline.</summary>
    protected virtual bool TryStroke(PathData path, Stroke stroke) => false;

    /// <summary>Draws <paramref name="content"/> inside a clip.</summary>
    protected abstract void DrawClipped(Clip clip, Group content);

    /// <summary>
    /// Offers a filter. Draw <paramref name="content"/> with the attributes <see cref="RenderContext.Beneath"/> it.
    /// </summary>
    protected virtual bool TryFilter(Filter filter, Group content) => false;

    /// <summary>Offers to draw <paramref name="content"/> through a mask.</summary>
    protected virtual bool TryMask(Mask mask, Group content) => false;

    /// <summary>Offers to draw <paramref name="content"/> as one picture, and change that picture's colours.</summary>
    protected virtual bool TryTint(ColorTransform tint, Group content) => false;

    /// <summary>Offers to mix <paramref name="content"/> with what is already drawn.</summary>
    protected virtual bool TryBlend(BlendMode mode, Group content) => false;

    /// <summary>Draws <paramref name="content"/> so that its blended parts mix only with one another.</summary>
    protected virtual void DrawIsolated(Group content) => Draw(content);

    private void DrawShape(Shape shape)
    {
        if (!shape.BoundsUnder(Current.Transform).Overlaps(Current.Visible))
            return;
        if (shape.Fill is { } fill && !shape.Path.Bounds.IsEmpty)
            Fill(shape.Area, fill);
        if (shape.Stroke is { Width: > 0 } stroke && (stroke.Shape is not null || !TryStroke(shape.Path, stroke)))
            Fill(stroke.Outline(shape.Path, Current.Transform.MaxScale), stroke.Paint);
    }

    private void Fill(Area area, Paint paint)
    {
        if (!area.Path.IsEmpty && !TryFill(area, paint))
            Draw(paint.Lower(area, Current));
    }

    private void DrawGroup(Group group)
    {
        var transform = group.Transform.Then(Current.Transform);
        if (!transform.IsInvertible || group.Opacity <= 0)
            return;
        using var attributes = Push(Current with { Transform = transform });
        if (group.HasEffects || group.IsIsolated)
        {
            DrawOutermostEffect(group with { Transform = Transform.Identity, Name = null, Link = null });
            return;
        }
        foreach (var child in group.Children.Span)
            Draw(child);
    }

    /// <summary>Peels off the effect that applies last, and offers it with the rest of the group as its content.</summary>
    private void DrawOutermostEffect(Group group)
    {
        var isolated = group with { IsIsolated = true };
        if (group.Blend != BlendMode.Normal)
            Blend(group.Blend, isolated with { Blend = BlendMode.Normal });
        else if (!group.Tint.IsIdentity)
            Tint(group, isolated with { Opacity = 1, ColorTransform = ColorTransform.Identity });
        else if (group.Mask is { } mask)
            Mask(group, mask, isolated with { Mask = null });
        else if (group.Clip is { } clip)
            Clip(clip, isolated with { Clip = null });
        else if (group.Filter is { } filter)
            Filter(group, filter, isolated with { Filter = null });
        else
            DrawIsolated(group with { IsIsolated = false });
    }

    private void Blend(BlendMode mode, Group content)
    {
        if (TryBlend(mode, content))
            return;
        Current.WarnOfApproximation($"the format has no {mode} blend mode", "normal blending");
        Draw(content);
    }

    private void Tint(Group whole, Group content)
    {
        if (TryTint(whole.Tint, content))
            return;
        Draw(Recoloring.ExactlyOrInPieces(content, whole.Tint.Apply, Current) ?? LastResort(
            whole, "the format cannot fade or tint it as one picture", "each part changed on its own",
            () => Recoloring.Roughly(content, whole.Tint.Apply, Current)));
    }

    private void Mask(Group whole, Mask mask, Group content)
    {
        if (TryMask(mask, content))
            return;
        Draw(MaskLowering.Exactly(mask, content, Current) ?? LastResort(
            whole, "the format has no soft masks", "a hard-edged mask", () => MaskLowering.Roughly(mask, content, Current)));
    }

    private void Clip(Clip clip, Group content)
    {
        var visible = Current.Visible.Intersect(clip.BoundsUnder(Current.Transform));
        if (visible.IsEmpty)
            return;
        if (clip.Areas is [{ Path: { IsRectangle: true } box }]
            && box.Bounds.Inflated(box.Bounds.LongerSide * 1e-6).Contains(content.Bounds))
        {
            Draw(content);
            return;
        }
        using var attributes = Push(Current with { Visible = visible });
        DrawClipped(clip, content);
    }

    private void Filter(Group whole, Filter filter, Group content)
    {
        if (!whole.BoundsUnder(Current.Transform).Overlaps(Current.Visible) || TryFilter(filter, content))
            return;
        Draw(FilterLowering.Lower(filter, content, Current) ?? LastResort(
            whole, FilterLowering.Obstacle(filter, content, Current), "no filter", () => content));
    }

    /// <summary>
    /// A bitmap of <paramref name="whole"/>; or where bitmaps are not allowed, the <paramref name="nearest"/> vectors.
    /// </summary>
    private Node LastResort(Node whole, string reason, string substitute, Func<Node> nearest)
    {
        if (!Current.AllowsBitmaps)
        {
            Current.WarnOfApproximation(reason, substitute);
            return nearest();
        }
        Current.WarnOfBitmap(reason);
        return Rasterizer.Flatten(whole, Current);
    }

    /// <summary>Restores the attributes that were current before a <see cref="Push"/>.</summary>
    public readonly struct SavedAttributes(RenderRegion region, RenderContext previous) : IDisposable
    {
        public void Dispose() => region.Current = previous;
    }
}
