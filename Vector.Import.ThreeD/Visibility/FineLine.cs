using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// A line between whole multiples of a small fraction of the grid's step, on which every test is exact.
/// A cell is the square of points that round to one grid point; it owns its top and left sides.
/// </summary>
internal readonly record struct FineLine(GridPoint Start, GridPoint End, Mark Mark)
{
    private const int Shift = 10;

    /// <summary>The fine steps in one step of the grid.</summary>
    public const int Fineness = 1 << Shift;

    private const int HalfCell = Fineness / 2;

    public static GridPoint Refine(Point point) => new((int)Math.Round(point.X * Fineness), (int)Math.Round(point.Y * Fineness));

    public static GridPoint CellOf(GridPoint fine) => new((fine.X + HalfCell) >> Shift, (fine.Y + HalfCell) >> Shift);

    public bool Touches(Rect box) => Quadtree.Crosses(Start.ToPoint() / Fineness, End.ToPoint() / Fineness, box);

    public bool PassesThrough(GridPoint cell)
    {
        var (first, last) = (CellOf(Start), CellOf(End));
        if (cell.X < Math.Min(first.X, last.X) || cell.X > Math.Max(first.X, last.X)
            || cell.Y < Math.Min(first.Y, last.Y) || cell.Y > Math.Max(first.Y, last.Y))
            return false;

        var along = End - Start;
        var offset = along.Cross(new GridPoint(cell.X << Shift, cell.Y << Shift) - Start);
        var reach = ((long)Math.Abs(along.X) + Math.Abs(along.Y)) * HalfCell;

        // A line that grazes a corner is judged as if the grid lay a hair to the left, and far less than a hair higher.
        var nudge = along.Y != 0 ? along.Y : -along.X;
        return Math.Abs(offset) < reach || (Math.Abs(offset) == reach && offset > 0 != nudge > 0);
    }

    /// <summary>The cell in which two lines cross; null if they do not, or if one only ends on the other.</summary>
    public GridPoint? Crossing(in FineLine other)
    {
        var (along, across) = (End - Start, other.End - other.Start);
        if (Math.Sign(along.Cross(other.Start - Start)) * Math.Sign(along.Cross(other.End - Start)) >= 0)
            return null;
        var (before, after) = (across.Cross(Start - other.Start), across.Cross(End - other.Start));
        if (Math.Sign(before) * Math.Sign(after) >= 0)
            return null;
        var (part, whole) = (Math.Abs(before), Math.Abs(before - after));
        return CellOf(new(Start.X + FloorOfShare(along.X, part, whole), Start.Y + FloorOfShare(along.Y, part, whole)));
    }

    /// <summary>A number that grows from each cell that the line passes through to the next.</summary>
    public int ProgressAt(GridPoint cell) => Math.Sign(End.X - Start.X) * cell.X + Math.Sign(End.Y - Start.Y) * cell.Y;

    private static int FloorOfShare(int length, long part, long whole)
    {
        var (quotient, remainder) = Int128.DivRem((Int128)length * part, whole);
        return (int)quotient - (remainder < 0 ? 1 : 0);
    }
}
