using System.Runtime.InteropServices;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Makes a node of a frame's edges: keeps those that show, and joins them into borders.</summary>
/// <param name="stage">The grid, and the sides at which the picture is cut off.</param>
/// <param name="isOverBackdrop">Whether a backdrop already holds the lines that touch nothing of this map's own.</param>
internal sealed class MapBuilder(Stage stage, bool isOverBackdrop)
{
    private const int None = -1;

    private readonly Numbering<Paint> fills = new();
    private readonly Numbering<Stroke> strokes = new();
    private readonly Dictionary<Look, int> fillOfLook = [];
    private readonly List<(GridPoint Start, GridPoint End, Sides Sides)> edges = [];
    private readonly Dictionary<GridPoint, (int Count, int First, int Second)> meetings = [];

    /// <param name="found">The edges, with what is seen beside them.</param>
    /// <param name="shortestEdge">In steps of the grid; 0 keeps all detail.</param>
    public PlanarMap Build(IEnumerable<MapEdge> found, double shortestEdge)
    {
        foreach (var edge in found)
            Add(edge);
        var borders = new Simplifier(stage, shortestEdge).Simplify(JoinEdges());
        return new(stage.Unit, fills.Items, strokes.Items, [.. borders]);
    }

    private void Add(MapEdge mapEdge)
    {
        var (edge, left, right) = mapEdge;
        if (isOverBackdrop && left is not { IsInBackdrop: false } && right is not { IsInBackdrop: false })
            return;
        var pen = edge.Mark.Pen;
        if (left != right && !stage.IsAlongSide(edge.Start, edge.End))
            pen = (left?.Framed ?? right?.Framed)?.Wireframe ?? pen;
        var sides = new Sides(FillOf(left), FillOf(right), strokes.NumberOf(pen));
        if (!sides.IsVisible)
            return;
        Meet(edge.Start);
        Meet(edge.End);
        edges.Add((edge.Start, edge.End, sides));
    }

    private int FillOf(Look? seen)
    {
        if (seen is not { } look)
            return 0;
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(fillOfLook, look, out var isKnown);
        return isKnown ? number : number = fills.NumberOf(look.Paint);
    }

    private void Meet(GridPoint point)
    {
        ref var meeting = ref CollectionsMarshal.GetValueRefOrAddDefault(meetings, point, out _);
        meeting = (meeting.Count + 1, edges.Count, meeting.First);
    }

    private List<Border> JoinEdges()
    {
        List<Border> borders = [];
        var isJoined = new bool[edges.Count];
        for (var i = 0; i < edges.Count; i++)
        {
            if (isJoined[i])
                continue;
            isJoined[i] = true;
            List<GridPoint> points = [edges[i].Start];
            Extend(points, i, isJoined);
            points.Reverse();
            points.Add(edges[i].End);
            Extend(points, i, isJoined);
            borders.Add(new([.. points], edges[i].Sides));
        }
        return borders;
    }

    private void Extend(List<GridPoint> points, int edge, bool[] isJoined)
    {
        while ((edge = Continuation(edge, points[^1])) != None && !isJoined[edge])
        {
            isJoined[edge] = true;
            points.Add(edges[edge].Start == points[^1] ? edges[edge].End : edges[edge].Start);
        }
    }

    /// <summary>Where just two edges meet they part the same fills, so only their lines can differ.</summary>
    private int Continuation(int edge, GridPoint point)
    {
        var (count, first, second) = meetings[point];
        var other = first == edge ? second : first;
        return count == 2 && edges[other].Sides.Line == edges[edge].Sides.Line && !stage.IsOnSide(point) ? other : None;
    }
}
