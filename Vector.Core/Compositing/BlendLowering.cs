using System.Runtime.CompilerServices;

namespace Vector.Core;

/// <summary>What a format can blend by itself with an opaque stage that lies right behind an isolated group.</summary>
/// <param name="Modes">The modes that it has.</param>
/// <param name="IsBlank">Whether the stage is white, and still empty.</param>
internal sealed record StageBlending(IReadOnlySet<BlendMode> Modes, bool IsBlank);

/// <summary>
/// Rids an isolated group of its blend modes. Blending is the same as drawing normally in other colours, which depend on
/// the backdrop; so each blended part is recoloured, piece by piece where its backdrop allows, and else pixel by pixel.
/// </summary>
internal sealed class BlendLowering
{
    private readonly StageBlending? stage;
    private readonly RenderContext context;

    /// <summary>All that is drawn so far, in the isolated group's space, with its blends as they were.</summary>
    private readonly List<(Node Node, Rect Bounds)> drawn = [];

    private BlendLowering(StageBlending? stage, RenderContext context) => (this.stage, this.context) = (stage, context);

    /// <summary>The group with no blends but those that look right when the format mixes them with <paramref name="stage"/>.</summary>
    public static Node Lower(Group content, StageBlending? stage, RenderContext context) =>
        new BlendLowering(stage, context).Rewrite(content, Transform.Identity);

    private Node Rewrite(Node node, Transform transform)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (node is Group { Blend: BlendMode.Normal } holder && holder.BlendsWithBackdrop())
            return holder with { Children = [.. holder.Children.Select(child => Rewrite(child, holder.Transform.Then(transform)))] };

        var placed = new Group(node) { Transform = transform };
        var result = node is Group { Blend: not BlendMode.Normal } blended && transform.IsInvertible ? Resolve(blended, transform) : node;
        drawn.Add((placed, placed.Bounds));
        return result;
    }

    private Group Resolve(Group blended, Transform transform)
    {
        var plain = blended with { Blend = BlendMode.Normal, IsIsolated = true };
        var bounds = blended.BoundsUnder(transform);
        var beneath = new Group([.. drawn.Where(each => each.Bounds.Overlaps(bounds)).Select(each => each.Node)]);
        if (beneath.Children.Count == 0)
            return plain;

        var here = context with { Transform = transform.Then(context.Transform), Source = SourceOf(blended) };
        var backdrop = beneath with { Transform = transform.Inverse };
        if (SuitsStage(blended.Blend, plain, backdrop, here))
            return blended;
        var replacement = Pieces(blended.Blend, plain, backdrop, here) ?? Fallback(blended.Blend, plain, backdrop, here);
        return new(replacement) { Name = blended.Name, Link = blended.Link, Source = blended.Source };
    }

    private SourceLocation SourceOf(Node node) => node.Source.Element is null ? context.Source : node.Source;

    /// <summary>The stage must not show through the backdrop, unless it is a white that leaves the mode's result alone.</summary>
    private bool SuitsStage(BlendMode mode, Group source, Group backdrop, RenderContext here)
    {
        if (stage is null || !stage.Modes.Contains(mode))
            return false;
        if (stage.IsBlank && mode == BlendMode.Multiply)
            return true;
        var bounds = source.Bounds.Intersect(here.Transform.Inverse.Apply(here.Visible));
        Area[] solid = [.. backdrop.Children
            .SelectMany(part => FlatArt.Exactly(backdrop with { Children = [part] }, here, bounds) ?? [])
            .Where(patch => patch.Paint.IsOpaque).Select(patch => patch.Area)];
        var areas = FlatArt.Exactly(source, here)?.Select(patch => patch.Area) ?? [new(PathData.Rectangle(bounds))];
        return areas.All(area => solid.Any(cover => cover.IsRectangleAround(area)) || area.Without(solid).Path.IsEmpty);
    }

    private static Group? Pieces(BlendMode mode, Group source, Group backdrop, RenderContext here) =>
        FlatArt.Exactly(source with { Opacity = 1 }, here) is { } patches && FlatArt.Exactly(backdrop, here, source.Bounds) is { } behind
            ? Pieces(mode, patches, behind, source.Opacity)
            : null;

    private static Group? Pieces(BlendMode mode, List<Patch> patches, List<Patch> backdrop, double opacity)
    {
        List<Node> shapes = [];
        foreach (var patch in patches)
        {
            if (Mosaic.Over(patch.Area, backdrop) is not { } pieces)
                return null;
            foreach (var piece in pieces)
            {
                if (Mosaic.Mix(piece.Paint, patch.Paint, (below, above) => BlendedColors.Of(mode, below, above)) is not { } paint)
                    return null;
                shapes.Add(new Shape(piece.Area, paint));
            }
        }
        return new([.. shapes]) { Opacity = opacity };
    }

    private static Node Fallback(BlendMode mode, Group source, Group backdrop, RenderContext here)
    {
        var reason = $"the format cannot blend it in {mode} mode with what lies beneath";
        if (here.AllowsBitmaps)
        {
            here.WarnOfBitmap(reason);
            return Rasterizer.Flatten(source, here, draw => BlendedColors.Of(mode, draw(backdrop), draw(source)));
        }
        here.WarnOfApproximation(reason, "the colours that it has over the mean of its backdrop");
        var mean = Rasterizer.MeanColor(backdrop, source.Bounds, here);
        return Recoloring.Roughly(source, color => BlendedColors.Of(mode, mean, color), here);
    }
}
