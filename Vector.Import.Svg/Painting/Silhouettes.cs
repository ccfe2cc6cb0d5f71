using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Turns the converted children of a clip path into clips.</summary>
internal sealed class Silhouettes(Scope clipPath)
{
    /// <summary>The clips whose intersection is the area that <paramref name="node"/> covers.</summary>
    public Clip[] ClipsOf(Node node, Transform transform) => node switch
    {
        Shape shape => [new(shape.Area.Transformed(transform))],
        Group group => ClipsOf(group, group.Transform.Then(transform)),
        ILowerable text => ClipsOf(text.Lower(new(new(), clipPath.Session.Log, clipPath.Session.Cancellation)), transform),
        _ => [new()],
    };

    private Clip[] ClipsOf(Group group, Transform inside)
    {
        Clip[] clips = group.Children is [var only]
            ? ClipsOf(only, inside)
            : [new([.. group.Children.SelectMany(child => ClipsOf(child, inside).Aggregate(Intersect).Areas)])];
        return group.Clip is { } own ? [.. clips, new([.. own.Areas.Select(area => area.Transformed(inside))])] : clips;
    }

    /// <summary>Groups can intersect clips but not unite them, so a clipped child among others has to be cut to shape.</summary>
    private Clip Intersect(Clip first, Clip second)
    {
        var bounds = first.BoundsUnder(Transform.Identity).Intersect(second.BoundsUnder(Transform.Identity));
        if (bounds.IsEmpty)
            return new();
        var tolerance = Polygons.ToleranceFor(bounds, clipPath.ToStage.MaxScale);
        return new(Covered(first).Intersect(Covered(second)).ToPath());

        Polygons Covered(Clip clip) => Polygons.Union(clip.Areas.Select(area => Polygons.Of(area, tolerance)), tolerance);
    }
}
