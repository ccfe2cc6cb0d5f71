namespace Vector.Core;

/// <summary>What a bitmap paint shows beyond the bitmap's sides.</summary>
public enum Tiling
{
    /// <summary>Nothing.</summary>
    Single,

    /// <summary>The bitmap again.</summary>
    Tiled,
}

/// <summary>A bitmap laid over the plane.</summary>
/// <param name="Bitmap">The picture.</param>
/// <param name="Transform">Maps the bitmap's pixels to the path's space.</param>
public sealed record BitmapPaint(Bitmap Bitmap, Transform Transform) : Paint
{
    /// <summary>What lies beyond the bitmap's sides; by default nothing.</summary>
    public Tiling Tiling { get; init; }

    /// <summary>Whether enlarged pixels blend into one another, as they do by default.</summary>
    public bool IsSmooth { get; init; } = true;

    /// <summary>From 0 to 1, the default.</summary>
    public double Opacity { get; init; } = 1;

    internal override bool IsOpaque => Tiling != Tiling.Single && Opacity >= 1 && Bitmap.IsOpaque;

    /// <summary>Whether the bitmap itself lies under all of <paramref name="path"/>, so that the tiling does not matter.</summary>
    internal bool Covers(PathData path) => Bitmap.Bounds.Inflated(0.01).Contains(path.BoundsUnder(Transform.Inverse));

    internal override Paint Transformed(Transform transform) => this with { Transform = Transform.Then(transform) };

    internal override Paint Faded(double opacity) => this with { Opacity = Opacity * opacity };
}
