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
        const double ElementsPerOperation = 100;
        clipPath.Converter.Budget.Spend(new(Elements: ElementsPerOperation * first.Areas.Count * second.Areas.Count), clipPath.Element);
        return new([.. first.Areas.SelectMany(_ => second.Areas, (area, other) => area.Intersect(other) ?? Uncut(area))]);
    }

    private Area Uncut(Area area)
    {
        clipPath.Warn("approximated", "ignores the clip path of one of its children, which is too intricate; simplify it");
        return area;
    }
}
