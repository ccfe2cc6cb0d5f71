namespace Vector.Core;

/// <summary>An upright rectangle, given by its sides.</summary>
public readonly record struct Rect(double Left, double Top, double Right, double Bottom)
{
    /// <summary>The bounds of nothing: its union with any rectangle is that rectangle.</summary>
    internal static Rect Nothing { get; } =
        new(double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity, double.NegativeInfinity);

    /// <summary>Larger than any drawing, yet finite under any sensible transform.</summary>
    internal static Rect Everything { get; } = new(-1e15, -1e15, 1e15, 1e15);

    /// <summary>The distance from left to right.</summary>
    public double Width => Right - Left;

    /// <summary>The distance from top to bottom.</summary>
    public double Height => Bottom - Top;

    /// <summary>Whether it covers no area. The bounds of a level line are empty without being <see cref="Nothing"/>.</summary>
    internal bool IsEmpty => !(Right > Left && Bottom > Top);

    internal bool IsNothing => !(Right >= Left && Bottom >= Top);

    internal Point TopLeft => new(Left, Top);

    internal Point Center => new((Left + Right) / 2, (Top + Bottom) / 2);

    internal double LongerSide => Math.Max(Width, Height);

    internal double Area => IsEmpty ? 0 : Width * Height;

    internal Point[] Corners => [new(Left, Top), new(Right, Top), new(Right, Bottom), new(Left, Bottom)];

    /// <summary>The rectangle with the given top left corner and size.</summary>
    public static Rect FromSize(double x, double y, double width, double height) => new(x, y, x + width, y + height);

    internal static Rect Around(params ReadOnlySpan<Point> points)
    {
        var bounds = Nothing;
        foreach (var point in points)
            bounds = bounds.Including(point);
        return bounds;
    }

    internal Rect Including(Point point) => Union(new(point.X, point.Y, point.X, point.Y));

    internal Rect Union(Rect other) =>
        new(Math.Min(Left, other.Left), Math.Min(Top, other.Top), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    internal Rect Intersect(Rect other)
    {
        var shared = new Rect(
            Math.Max(Left, other.Left), Math.Max(Top, other.Top), Math.Min(Right, other.Right), Math.Min(Bottom, other.Bottom));
        return shared.IsNothing ? Nothing : shared;
    }

    internal Rect Inflated(double margin) => Inflated(margin, margin);

    internal Rect Inflated(double x, double y) => new(Left - x, Top - y, Right + x, Bottom + y);

    internal Rect RoundedOut() => new(Math.Floor(Left), Math.Floor(Top), Math.Ceiling(Right), Math.Ceiling(Bottom));

    /// <summary>Whether the two share any area; touching sides do not count.</summary>
    internal bool Overlaps(Rect other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    /// <summary>The share of <paramref name="other"/> that this covers.</summary>
    internal double ShareOf(Rect other) => other.IsEmpty ? 0 : Intersect(other).Area / other.Area;

    /// <summary>The shared area as a share of the area that either covers: 1 for equal rectangles.</summary>
    internal double Likeness(Rect other) =>
        Intersect(other).Area is > 0 and var shared ? shared / (Area + other.Area - shared) : 0;

    internal bool Contains(Rect other) =>
        Left <= other.Left && Top <= other.Top && Right >= other.Right && Bottom >= other.Bottom;

    internal bool Contains(Point point) => Left <= point.X && point.X <= Right && Top <= point.Y && point.Y <= Bottom;
}
