using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// A point or an offset in double precision, which deciding what hides what needs. On the screen, X and Y count steps of
/// the grid and Z is nearness: larger is nearer, and it is linear across any flat face.
/// </summary>
internal readonly record struct Point3(double X, double Y, double Z) : IComparable<Point3>
{
    public Point Flat => new(X, Y);

    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The same direction with length 1; zero stays zero.</summary>
    public Point3 Unit => Length is > 0 and var length ? this * (1 / length) : default;

    public static implicit operator Point3(Vector3 vector) => new(vector.X, vector.Y, vector.Z);

    public static Point3 operator +(Point3 left, Point3 right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    public static Point3 operator -(Point3 left, Point3 right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    public static Point3 operator *(Point3 offset, double factor) => new(offset.X * factor, offset.Y * factor, offset.Z * factor);

    public static Point3 Lerp(Point3 from, Point3 to, double share) => from + (to - from) * share;

    public Vector3 ToVector() => new((float)X, (float)Y, (float)Z);

    public double Dot(Point3 other) => X * other.X + Y * other.Y + Z * other.Z;

    public Point3 Cross(Point3 other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    public int CompareTo(Point3 other) =>
        X != other.X ? X.CompareTo(other.X) : Y != other.Y ? Y.CompareTo(other.Y) : Z.CompareTo(other.Z);
}
