using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>A stretch of a line, in shares of its length from its start.</summary>
internal readonly record struct Interval(double From, double To) : IComparable<Interval>
{
    public static Interval Whole => new(0, 1);

    public bool IsEmpty => !(From < To);

    /// <summary>The part where a measure that changes evenly along the whole line is not negative.</summary>
    public Interval Where(double atStart, double atEnd)
    {
        if (atStart >= 0)
            return atEnd >= 0 ? this : this with { To = Math.Min(To, atStart / (atStart - atEnd)) };
        return atEnd >= 0 ? this with { From = Math.Max(From, atStart / (atStart - atEnd)) } : default;
    }

    /// <summary>The part of the line from <paramref name="start"/> to <paramref name="end"/> that lies in a box.</summary>
    public static Interval Inside(Rect box, Point start, Point end) => Whole
        .Where(start.X - box.Left, end.X - box.Left).Where(box.Right - start.X, box.Right - end.X)
        .Where(start.Y - box.Top, end.Y - box.Top).Where(box.Bottom - start.Y, box.Bottom - end.Y);

    public int CompareTo(Interval other) => From.CompareTo(other.From);
}
