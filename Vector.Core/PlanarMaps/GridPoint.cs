namespace Vector.Core;

/// <summary>A point with whole coordinates, on which geometry is exact. Points are ordered by x and then by y.</summary>
internal readonly record struct GridPoint(int X, int Y) : IComparable<GridPoint>
{
    public static GridPoint operator -(GridPoint left, GridPoint right) => new(left.X - right.X, left.Y - right.Y);

    public Point ToPoint() => new(X, Y);

    public long Cross(GridPoint other) => (long)X * other.Y - (long)Y * other.X;

    public int CompareTo(GridPoint other) => X != other.X ? X.CompareTo(other.X) : Y.CompareTo(other.Y);
}
