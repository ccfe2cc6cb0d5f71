namespace Vector.Core;

/// <summary>A position or an offset in pixels, with y down.</summary>
public readonly record struct Point(double X, double Y)
{
    internal double Length => Math.Sqrt(LengthSquared);

    internal double LengthSquared => X * X + Y * Y;

    /// <summary>The same direction with length 1; zero stays zero.</summary>
    internal Point Unit => Length is > 0 and var length ? this / length : default;

    /// <summary>A quarter turn clockwise, as seen on the screen.</summary>
    internal Point Perpendicular => new(-Y, X);

    /// <summary>The angle from the x axis in radians, clockwise on the screen.</summary>
    internal double Angle => Math.Atan2(Y, X);

    internal bool IsFinite => double.IsFinite(X) && double.IsFinite(Y);

    /// <summary>Adds two offsets.</summary>
    public static Point operator +(Point left, Point right) => new(left.X + right.X, left.Y + right.Y);

    /// <summary>The offset from <paramref name="right"/> to <paramref name="left"/>.</summary>
    public static Point operator -(Point left, Point right) => new(left.X - right.X, left.Y - right.Y);

    /// <summary>The opposite offset.</summary>
    public static Point operator -(Point offset) => new(-offset.X, -offset.Y);

    /// <summary>Lengthens an offset.</summary>
    public static Point operator *(Point offset, double factor) => new(offset.X * factor, offset.Y * factor);

    /// <summary>Shortens an offset.</summary>
    public static Point operator /(Point offset, double divisor) => new(offset.X / divisor, offset.Y / divisor);

    internal static Point FromAngle(double radians) => new(Math.Cos(radians), Math.Sin(radians));

    internal static Point Lerp(Point from, Point to, double share) => from + (to - from) * share;

    internal double Dot(Point other) => X * other.X + Y * other.Y;

    internal double Cross(Point other) => X * other.Y - Y * other.X;

    /// <summary>The turn from this direction to <paramref name="other"/> in radians, positive clockwise.</summary>
    internal double AngleTo(Point other) => Math.Atan2(Cross(other), Dot(other));

    internal double DistanceTo(Point other) => (other - this).Length;

    internal double DistanceToSegment(Point start, Point end)
    {
        var along = end - start;
        var share = along.LengthSquared > 0 ? Math.Clamp((this - start).Dot(along) / along.LengthSquared, 0, 1) : 0;
        return DistanceTo(start + along * share);
    }
}
