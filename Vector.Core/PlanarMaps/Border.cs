namespace Vector.Core;

/// <summary>What lies beside and on a border, as numbers from 1 into its map's lists; 0 is nothing.</summary>
/// <param name="Left">The fill on the left, as seen on the screen when walking along the border.</param>
/// <param name="Right">The fill on the right.</param>
/// <param name="Line">The stroke along it.</param>
internal readonly record struct Sides(int Left, int Right, int Line = 0)
{
    public Sides Reversed => new(Right, Left, Line);

    public bool IsVisible => Left != Right || Line != 0;
}

/// <summary>A run of straight edges, through two or more points, between the same two fills.</summary>
internal sealed record Border(ValueList<GridPoint> Points, Sides Sides)
{
    public GridPoint Start => Points[0];

    public GridPoint End => Points[^1];

    public Border Reversed()
    {
        var points = Points.Span.ToArray();
        Array.Reverse(points);
        return new(new(points), Sides.Reversed);
    }
}
