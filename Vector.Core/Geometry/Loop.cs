namespace Vector.Core;

/// <summary>
/// A closed polygon that stands for a curved outline, and can tell its corners from its bends. Indices wrap around.
/// </summary>
internal sealed class Loop(Point[] vertices, double tolerance)
{
    /// <summary>A turn of more than 20° is a corner however short its edges are.</summary>
    private const double SharpestBend = Math.PI / 9;

    public int Count => vertices.Length;

    public double Tolerance => tolerance;

    public Rect Bounds => Rect.Around(vertices);

    public Loop Reversed => new([.. Enumerable.Reverse(vertices)], tolerance);

    public Point this[int index] => vertices[(index + Count) % Count];

    /// <summary>The offset from a vertex to the next.</summary>
    public Point EdgeFrom(int index) => this[index + 1] - this[index];

    /// <summary>The change of direction at a vertex in radians, positive clockwise.</summary>
    public double TurnAt(int index) => EdgeFrom(index - 1).AngleTo(EdgeFrom(index));

    /// <summary>Whether the turn is too sharp to have come from cutting a curve into chords.</summary>
    public bool IsCorner(int index)
    {
        var turn = Math.Abs(TurnAt(index));
        var heightOfArc = turn * Math.Min(EdgeFrom(index - 1).Length, EdgeFrom(index).Length) / 8;
        return turn > SharpestBend || heightOfArc > tolerance;
    }

    /// <summary>The direction in which the curved outline leaves a vertex.</summary>
    public Point DirectionFrom(int index) => IsCorner(index) ? DirectionAtCorner(EdgeFrom(index), index + 1) : TangentAt(index);

    /// <summary>The direction in which the curved outline reaches a vertex.</summary>
    public Point DirectionInto(int index) =>
        IsCorner(index) ? DirectionAtCorner(EdgeFrom(index - 1), index - 1) : TangentAt(index);

    /// <summary>An arc meets its chord at the same angle at both ends.</summary>
    private Point DirectionAtCorner(Point edge, int otherEnd)
    {
        var along = edge.Unit;
        var other = IsCorner(otherEnd) ? along : TangentAt(otherEnd);
        return along * (2 * other.Dot(along)) - other;
    }

    /// <summary>
    /// The tangent of the circle through three vertices; but a long edge beside a short one is a line, and has its way.
    /// </summary>
    private Point TangentAt(int index)
    {
        const double LineRatio = 4;
        var (before, after) = (EdgeFrom(index - 1), EdgeFrom(index));
        return before.Length > LineRatio * after.Length ? before.Unit
            : after.Length > LineRatio * before.Length ? after.Unit
            : (before.Unit * after.Length + after.Unit * before.Length).Unit;
    }
}
