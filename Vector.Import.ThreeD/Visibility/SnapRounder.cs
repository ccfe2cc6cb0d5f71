using System.Runtime.InteropServices;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>An edge of a planar graph on the grid, from the lesser of its ends to the greater.</summary>
internal readonly record struct GridEdge(GridPoint Start, GridPoint End, Mark Mark) : IComparable<GridEdge>
{
    /// <summary>By start, and then from the top of the screen down.</summary>
    public int CompareTo(GridEdge other) =>
        Start != other.Start ? Start.CompareTo(other.Start) : Math.Sign((other.End - Start).Cross(End - Start));
}

/// <summary>
/// Puts segments on the grid by snap rounding (Greene and Hobby): a cell is hot if a segment ends in it or two cross there,
/// and every segment is led through the centres of the hot cells that it passes. The edges that result never cross.
/// </summary>
internal sealed class SnapRounder
{
    /// <summary>In fine steps: the most by which a segment that ends on another may seem to miss it.</summary>
    private const int WeldReach = 2;

    private readonly List<FineLine> lines = [];
    private readonly List<int> chosen = [];
    private readonly List<GridPoint> hotCells = [];
    private readonly List<(int Line, GridPoint Cell)> stops = [];

    /// <summary>The distinct edges, in order.</summary>
    public static GridEdge[] Round(List<Segment> segments, Rect window, CancellationToken cancellation)
    {
        var rounder = new SnapRounder();
        foreach (var segment in segments)
            rounder.Add(new(FineLine.Refine(segment.Start.Flat), FineLine.Refine(segment.End.Flat), segment.Mark));
        foreach (var leaf in Quadtree.Build(window, rounder.lines.Count, rounder.Select, cancellation).Leaves())
        {
            rounder.FindHotCells(leaf, cancellation);
            rounder.AddStops(leaf);
        }
        return Distinct(rounder.JoinStops());
    }

    private static GridEdge[] Distinct(List<GridEdge> edges)
    {
        edges.Sort();
        var count = 0;
        for (var i = 0; i < edges.Count; i++)
        {
            if (count == 0 || edges[count - 1].CompareTo(edges[i]) != 0)
                edges[count++] = edges[i];
            else
                edges[count - 1] = edges[i] with { Mark = edges[i].Mark.And(edges[count - 1].Mark) };
        }
        return [.. CollectionsMarshal.AsSpan(edges)[..count]];
    }

    private void Add(FineLine line)
    {
        AddUnlessInOneCell(line);
        Weld(line.Start);
        Weld(line.End);
    }

    private void AddUnlessInOneCell(FineLine line)
    {
        if (FineLine.CellOf(line.Start) != FineLine.CellOf(line.End))
            lines.Add(line);
    }

    /// <summary>
    /// An end at the very side of its cell is tied to the cells beside it, in case the line that it meets is in those.
    /// </summary>
    private void Weld(GridPoint end)
    {
        var (first, last) =
            (new GridPoint(end.X - WeldReach, end.Y - WeldReach), new GridPoint(end.X + WeldReach, end.Y + WeldReach));
        if (FineLine.CellOf(first) == FineLine.CellOf(last))
            return;
        AddUnlessInOneCell(new(first, new(last.X, first.Y), default));
        AddUnlessInOneCell(new(first, new(first.X, last.Y), default));
        AddUnlessInOneCell(new(new(last.X, first.Y), last, default));
    }

    private int[] Select(int[] items, Rect box)
    {
        chosen.Clear();
        foreach (var item in items)
        {
            if (lines[item].Touches(box))
                chosen.Add(item);
        }
        return [.. chosen];
    }

    private void FindHotCells(Quadtree leaf, CancellationToken cancellation)
    {
        hotCells.Clear();
        var all = CollectionsMarshal.AsSpan(lines);
        for (var i = 0; i < leaf.Items.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            ref var line = ref all[leaf.Items[i]];
            Heat(FineLine.CellOf(line.Start), leaf);
            Heat(FineLine.CellOf(line.End), leaf);
            if (hotCells.Count == leaf.Box.Width * leaf.Box.Height)
                return;
            foreach (var other in leaf.Items.AsSpan(0, i))
            {
                if (line.Crossing(all[other]) is { } cell)
                    Heat(cell, leaf);
            }
        }
    }

    private void Heat(GridPoint cell, Quadtree leaf)
    {
        if (leaf.Box.Contains(cell.ToPoint()) && hotCells.BinarySearch(cell) is < 0 and var place)
            hotCells.Insert(~place, cell);
    }

    private void AddStops(Quadtree leaf)
    {
        foreach (var item in leaf.Items)
        {
            var line = lines[item];
            foreach (var cell in hotCells)
            {
                if (line.PassesThrough(cell))
                    stops.Add((item, cell));
            }
        }
    }

    private List<GridEdge> JoinStops()
    {
        var order = stops.ConvertAll(stop => ((long)stop.Line << 32) + lines[stop.Line].ProgressAt(stop.Cell));
        CollectionsMarshal.AsSpan(order).Sort(CollectionsMarshal.AsSpan(stops));
        var edges = new List<GridEdge>(stops.Count);
        for (var i = 1; i < stops.Count; i++)
        {
            var (from, to, mark) = (stops[i - 1].Cell, stops[i].Cell, lines[stops[i].Line].Mark);
            if (stops[i - 1].Line == stops[i].Line)
                edges.Add(from.CompareTo(to) < 0 ? new(from, to, mark) : new(to, from, mark));
        }
        return edges;
    }
}
