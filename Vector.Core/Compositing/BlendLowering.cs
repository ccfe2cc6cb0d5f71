using System.Runtime.CompilerServices;

namespace Vector.Core;

/// <summary>Rids one isolated group of its blend modes, by finding the backdrop of each blended part.</summary>
internal sealed class BlendLowering
{
    /// <summary>
    /// Each blend costs a player a pass over the stage, or the file a bitmap; so beyond this, one bitmap of all is better.
    /// </summary>
    private const int MostBlends = 500;

    private readonly BlendMode[] stageModes;
    private readonly bool isOnWhite;
    private readonly RenderContext context;

    /// <summary>All that is drawn so far, in the isolated group's space, with its blends as they were.</summary>
    private readonly List<(Node Node, Rect Bounds)> drawn = [];

    private Shape? stage;

    /// <param name="stageModes">The modes in which the format can blend with the stage from here.</param>
    /// <param name="isOnWhite">Whether all that lies behind the isolated group is white.</param>
    /// <param name="context">The attributes of the isolated group's space.</param>
    private BlendLowering(BlendMode[] stageModes, bool isOnWhite, RenderContext context) =>
        (this.stageModes, this.isOnWhite, this.context) = (stageModes, isOnWhite, context);

    /// <summary>
    /// Artwork with the same look, in which nothing blends; but a crowd of blends stays if it may not be a bitmap.
    /// </summary>
    public static Node Lower(Group content, RenderContext context) =>
        new BlendLowering([], isOnWhite: false, context).Rewrite(content);

    /// <summary>
    /// The same for all that is on a stage, where a blend in one of the format's modes may become a <see cref="StageBlend"/>.
    /// </summary>
    public static Node OnStage(Group layers, Color background, BlendMode[] modes, RenderContext context) =>
        new BlendLowering(modes, background == Color.White, context)
        {
            stage = new(PathData.Rectangle(layers.Bounds.Inflated(1))) { Fill = background },
        }.Rewrite(layers);

    private Node Rewrite(Group content)
    {
        if (CountBlends(content) <= MostBlends)
            return Rewrite(content, Transform.Identity);
        if (!context.AllowsBitmaps)
            return content;
        context.WarnOfBitmap($"over {MostBlends} of its parts have blend modes");
        return Rasterizer.Flatten(stage is null ? content : new Group(stage, content), context);
    }

    private Node Rewrite(Node node, Transform transform)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (node is Group { HasEffects: false, IsIsolated: false } holder && StageBlend.MayArise(holder))
        {
            var inner = holder.Transform.Then(transform);
            return holder with { Children = [.. holder.Children.Select(child => Rewrite(child, inner))] };
        }

        var placed = new Group(node) { Transform = transform };
        var bounds = placed.Bounds;
        var result = node is Group group && StageBlend.MayArise(group) && group.Transform.Then(transform).IsInvertible
            ? Resolve(group, transform, new([.. drawn.Where(each => each.Bounds.Overlaps(bounds)).Select(each => each.Node)]))
            : node;
        drawn.Add((placed, bounds));
        return result;
    }

    private Node Resolve(Group group, Transform transform, Group beneath)
    {
        var here = context with { Transform = transform.Then(context.Transform) };
        if (group.Source.Element is not null)
            here = here with { Source = group.Source };
        if (group.Blend == BlendMode.Normal)
        {
            var inside = here with { Transform = group.Transform.Then(here.Transform) };
            var isolated = new BlendLowering(stageModes, isOnWhite && beneath.Children.Count == 0, inside);
            return group with { Children = [isolated.Rewrite(new(group.Children))] };
        }

        var source = group with { Blend = BlendMode.Normal, IsIsolated = true };
        var backdrop =
            new Group(stage is null ? beneath.Children : [stage, .. beneath.Children]) { Transform = transform.Inverse };
        if (backdrop.Children.Count == 0)
            return source;
        var blend = new BackdropBlend(group.Blend, source, backdrop, here);

        // The stage must not show through the backdrop, unless it is a white that leaves the mode's result alone.
        return stageModes.Contains(group.Blend) && ((isOnWhite && group.Blend == BlendMode.Multiply) || blend.HasSolidBackdrop())
            ? new StageBlend(group.Blend, source)
            : new Group(blend.AsNormalArtwork()) { Name = group.Name, Link = group.Link, Source = group.Source };
    }

    private static int CountBlends(Node node) => node switch
    {
        Group { Blend: not BlendMode.Normal } => 1,
        Group { HasEffects: false, IsIsolated: false } holder => holder.Children.Sum(CountBlends),
        _ => 0,
    };
}
