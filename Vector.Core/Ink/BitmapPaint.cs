namespace Vector.Core;

/// <summary>What a bitmap paint shows beyond the bitmap's sides.</summary>
public enum Tiling
{
    /// <summary>Nothing.</summary>
    Single,

    /// <summary>The bitmap again.</summary>
    Tiled,

    /// <summary>The bitmap and its mirror image in turn, so that the sides always match.</summary>
    Mirrored,
}

/// <summary>A bitmap laid over the plane.</summary>
/// <param name="Bitmap">The picture.</param>
/// <param name="Transform">Maps the bitmap's pixels to the path's space.</param>
public sealed record BitmapPaint(Bitmap Bitmap, Transform Transform) : Paint
{
    /// <summary>A bitmap placed by three of its corners.</summary>
    public BitmapPaint(Bitmap bitmap, Point topLeft, Point topRight, Point bottomLeft)
        : this(bitmap, Transform.Onto(bitmap.Bounds).Inverse.Then(Transform.FromPoints(topLeft, topRight, bottomLeft)))
    {
    }

    /// <summary>What lies beyond the bitmap's sides; by default nothing.</summary>
    public Tiling Tiling { get; init; }

    /// <summary>Whether enlarged pixels blend into one another, as they do by default.</summary>
    public bool IsSmooth { get; init; } = true;

    /// <summary>From 0 to 1, the default.</summary>
    public double Opacity { get; init; } = 1;

    internal override bool IsOpaque => Tiling != Tiling.Single && Opacity >= 1 && Bitmap.IsOpaque;

    /// <summary>The same picture for formats that cannot mirror: a tile holds the bitmap and its three reflections.</summary>
    internal BitmapPaint Unmirrored =>
        Tiling == Tiling.Mirrored ? this with { Bitmap = Bitmap.WithReflections(), Tiling = Tiling.Tiled } : this;

    /// <summary>
    /// Whether the bitmap itself lies under all of <paramref name="path"/>, so that the tiling does not matter.
    /// </summary>
    internal bool Covers(PathData path) => Bitmap.Bounds.Inflated(0.01).Contains(path.BoundsUnder(Transform.Inverse));

    internal override Paint Transformed(Transform transform) => this with { Transform = Transform.Then(transform) };

    internal override Paint Faded(double opacity) => this with { Opacity = Opacity * opacity };

    internal override Paint Recolored(Func<Color, Color> change) => this with { Bitmap = Bitmap.Recolored(change) };
}
