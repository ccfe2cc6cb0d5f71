namespace Vector.Core;

/// <summary>A bitmap stretched over a rectangle.</summary>
public sealed record Image(Bitmap Bitmap, Rect Box) : Node, ILowerable
{
    /// <summary>Whether enlarged pixels blend into one another, as they do by default.</summary>
    public bool IsSmooth { get; init; } = true;

    Node ILowerable.Lower(RenderContext context) => new Shape(PathData.Rectangle(Box))
    {
        Fill = new BitmapPaint(Bitmap, Transform.Onto(Bitmap.Bounds).Inverse.Then(Transform.Onto(Box))) { IsSmooth = IsSmooth },
    };

    internal override Rect BoundsUnder(Transform transform) => transform.Apply(Box);
}
