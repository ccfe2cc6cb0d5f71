using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>What an element became.</summary>
/// <param name="Node">Its ink, if it has any.</param>
/// <param name="Box">Its object bounding box: around its geometry, seen or not, without strokes, markers and effects.</param>
internal readonly record struct Artwork(Node? Node, Rect Box)
{
    public static Artwork None { get; } = new(null, Rect.Nothing);

    /// <summary>The artwork in a group of its own, transformed and then perhaps cut to <paramref name="viewport"/>.</summary>
    public Artwork Placed(Transform transform, Rect? viewport = null)
    {
        if (!transform.IsInvertible)
            return None;
        if (Node is null)
            return new(null, transform.Apply(Box));
        var clip = viewport is { } box ? new Clip(PathData.Rectangle(transform.Inverse.Apply(box))) : null;
        return new(new Group(Node) { Transform = transform, Clip = clip }, transform.Apply(Box));
    }
}
