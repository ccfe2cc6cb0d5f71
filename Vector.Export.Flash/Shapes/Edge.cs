namespace Vector.Export.Flash;

/// <summary>A line, or a quadratic curve, between whole-numbered points.</summary>
internal readonly record struct Edge(Point Start, Point? Control, Point End)
{
    public Edge Reversed => new(End, Control, Start);

    /// <summary>The nearest whole-numbered point. Halves go up, so that a moved copy is rounded in the same way.</summary>
    public static Point Snap(Point point) => new(Math.Floor(point.X + 0.5), Math.Floor(point.Y + 0.5));

    /// <summary>Adds the edge's record, or several if it is longer than one can be.</summary>
    public void WriteTo(List<SwfShapeRecord> records)
    {
        var middle = Control ?? Start;
        var (first, second) = (middle - Start, End - middle);
        if (!Fits(first) || !Fits(second))
        {
            var (early, late) = (Point.Lerp(Start, middle, 0.5), Point.Lerp(middle, End, 0.5));
            var half = Snap(Control is null ? late : Point.Lerp(early, late, 0.5));
            new Edge(Start, Control is null ? null : Snap(early), half).WriteTo(records);
            new Edge(half, Control is null ? null : Snap(late), End).WriteTo(records);
        }
        else if (Control is not null)
            records.Add(SwfShapeRecord.Curve((int)first.X, (int)first.Y, (int)second.X, (int)second.Y));
        else if (Start != End)
            records.Add(SwfShapeRecord.Line((int)second.X, (int)second.Y));
    }

    private static bool Fits(Point step) => Math.Max(Math.Abs(step.X), Math.Abs(step.Y)) <= SwfShapeRecord.MaxDelta;
}
