using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>What a segment hands on to the edges of the map that it becomes.</summary>
/// <param name="Pen">What draws it, if anything.</param>
/// <param name="IsInBackdrop">Whether the backdrop has an edge there too.</param>
internal readonly record struct Mark(Stroke? Pen, bool IsInBackdrop = false)
{
    public Mark And(Mark other) =>
        new(other.Pen?.Width > (Pen?.Width ?? 0) ? other.Pen : Pen, IsInBackdrop || other.IsInBackdrop);
}

/// <summary>A straight line on the screen across which the picture may change.</summary>
internal readonly record struct Segment(Point3 Start, Point3 End, Slack Slack, Mark Mark = default)
{
    public Segment Part(Interval part) =>
        this with { Start = Point3.Lerp(Start, End, part.From), End = part.To == 1 ? End : Point3.Lerp(Start, End, part.To) };
}
