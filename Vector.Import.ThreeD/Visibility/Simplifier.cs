using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// Takes needless points out of borders. The fills on both sides share each border, and borders that met still meet,
/// so no gap can open.
/// </summary>
/// <param name="stage">Points on its sides stay where they are.</param>
/// <param name="shortestEdge">In steps of the grid; 0 takes out only the kinks that snapping made.</param>
internal sealed class Simplifier(Stage stage, double shortestEdge)
{
    /// <summary>In steps of the grid: about as far as snapping bends a straight line.</summary>
    private const double Tolerance = 1;

    private readonly Dictionary<GridPoint, GridPoint> movedJunctions = [];
    private readonly Stack<(int First, int Last)> stretches = [];

    public List<Border> Simplify(List<Border> borders)
    {
        if (shortestEdge > 0)
            borders.ForEach(ContractIfShort);
        return WithoutSlivers(borders.Select(Straighten).Where(border => border.Start != border.End || border.Points.Count > 3));
    }

    /// <summary>Two borders that have become the same edge, with a fill of no width between them, are one.</summary>
    private static List<Border> WithoutSlivers(IEnumerable<Border> borders)
    {
        List<Border> kept = [];
        Dictionary<(GridPoint, GridPoint), int> straight = [];
        foreach (var found in borders)
        {
            var border = found.Start.CompareTo(found.End) > 0 ? found.Reversed() : found;
            if (border.Points.Count == 2 && !straight.TryAdd((border.Start, border.End), kept.Count)
                && straight[(border.Start, border.End)] is var twin && Merge(kept[twin].Sides, border.Sides) is { } sides)
                kept[twin] = border with { Sides = sides };
            else
                kept.Add(border);
        }
        kept.RemoveAll(border => !border.Sides.IsVisible);
        return kept;
    }

    private static Sides? Merge(Sides first, Sides second) =>
        first.Right == second.Left ? new(first.Left, second.Right, Math.Max(first.Line, second.Line))
        : second.Right == first.Left ? new(second.Left, first.Right, Math.Max(first.Line, second.Line))
        : null;

    /// <summary>Moves one end of a short border onto the other. A junction moves only once, so none strays far.</summary>
    private void ContractIfShort(Border border)
    {
        var (kept, moved) = movedJunctions.ContainsKey(border.End) || stage.IsOnSide(border.End)
            ? (border.End, border.Start)
            : (border.Start, border.End);
        var target = Moved(kept);
        if (kept == moved || stage.IsOnSide(moved) || movedJunctions.ContainsKey(moved)
            || border.Points.Any(point => point.ToPoint().DistanceTo(target.ToPoint()) >= shortestEdge))
            return;
        movedJunctions[kept] = movedJunctions[moved] = target;
    }

    private GridPoint Moved(GridPoint junction) => movedJunctions.GetValueOrDefault(junction, junction);

    /// <summary>Douglas and Peucker's method, choosing only among points that leave no edge too short.</summary>
    private Border Straighten(Border border)
    {
        if (border.Points.Count == 2 && movedJunctions.Count == 0)
            return border;
        GridPoint[] points = [Moved(border.Start), .. border.Points.Span[1..^1], Moved(border.End)];
        List<GridPoint> kept = [points[0]];
        stretches.Push((0, points.Length - 1));
        while (stretches.TryPop(out var stretch))
        {
            if (MostBent(points, stretch.First, stretch.Last) is { } corner)
            {
                stretches.Push((corner, stretch.Last));
                stretches.Push((stretch.First, corner));
            }
            else
            {
                kept.Add(points[stretch.Last]);
            }
        }
        return border with { Points = [.. kept] };
    }

    private int? MostBent(GridPoint[] points, int first, int last)
    {
        var (start, end) = (points[first].ToPoint(), points[last].ToPoint());
        var (corner, farthest) = ((int?)null, Tolerance);
        for (var i = first + 1; i < last; i++)
        {
            var point = points[i].ToPoint();
            var distance = point.DistanceToSegment(start, end);
            if (distance > farthest && point.DistanceTo(start) >= shortestEdge && point.DistanceTo(end) >= shortestEdge)
                (corner, farthest) = (i, distance);
        }
        return corner;
    }
}
