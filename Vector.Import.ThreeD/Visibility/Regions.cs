using System.Runtime.InteropServices;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// The regions into which a planar graph divides the screen, holes and all. A line sweeps from left to right, and the gaps
/// between the edges that it crosses are joined into regions as they meet.
/// </summary>
internal sealed class Regions
{
    /// <summary>The region around everything.</summary>
    public const int Outside = 0;

    private readonly GridEdge[] edges;
    private readonly (int Left, int Right)[] sides;
    private readonly List<int> parents = [Outside];
    private readonly List<Sample> samples = [];

    /// <summary>
    /// The edges that the sweep line crosses, from the top down, each with the x from which the gap below it is unsampled.
    /// </summary>
    private readonly List<(int Edge, int Since)> crossed = [];

    /// <param name="edges">In order, and meeting only at their ends.</param>
    public Regions(GridEdge[] edges)
    {
        (this.edges, sides) = (edges, new (int, int)[edges.Length]);
        var ends = Array.ConvertAll(edges, edge => edge.End);
        Array.Sort(ends);
        for (int started = 0, ended = 0; ended < ends.Length;)
        {
            var vertex = started < edges.Length && edges[started].Start.CompareTo(ends[ended]) < 0
                ? edges[started].Start
                : ends[ended];
            var (firstStarting, firstEnding) = (started, ended);
            while (started < edges.Length && edges[started].Start == vertex)
                started++;
            while (ended < ends.Length && ends[ended] == vertex)
                ended++;
            Pass(vertex, ended - firstEnding, firstStarting, started - firstStarting);
        }
    }

    /// <summary>More than the number of any region.</summary>
    public int Count => parents.Count;

    /// <summary>A point in each of the trapezoids that make up the regions, but for the outside.</summary>
    public IEnumerable<Sample> Samples =>
        samples.Select(sample => sample with { Region = Find(sample.Region) }).Where(sample => sample.Region != Outside);

    public (int Left, int Right) Beside(int edge) => (Find(sides[edge].Left), Find(sides[edge].Right));

    private void Pass(GridPoint vertex, int ending, int firstStarting, int starting)
    {
        var place = CountAbove(vertex);
        for (var gap = Math.Max(place - 1, 0); gap < place + ending; gap++)
            SampleGapBelow(gap, vertex.X);

        var (above, below) = (RegionAbove(place), RegionAbove(place + ending));
        crossed.RemoveRange(place, ending);
        if (starting == 0)
            Join(above, below);
        for (var i = 0; i < starting; i++)
        {
            sides[firstStarting + i] = (above, i == starting - 1 ? below : NewRegion());
            above = sides[firstStarting + i].Right;
            crossed.Insert(place + i, (firstStarting + i, vertex.X));
        }
    }

    private int CountAbove(GridPoint vertex)
    {
        var (low, high) = (0, crossed.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            var edge = edges[crossed[middle].Edge];
            (low, high) = (edge.End - edge.Start).Cross(vertex - edge.Start) > 0 ? (middle + 1, high) : (low, middle);
        }
        return low;
    }

    private int RegionAbove(int place) => place == 0 ? Outside : sides[crossed[place - 1].Edge].Right;

    private void SampleGapBelow(int place, int x)
    {
        // Not the very middle, which in a regular model lies on the diagonal between two faces.
        const double ShareAcross = 0.5137, ShareDown = 0.4719;
        ref var upper = ref CollectionsMarshal.AsSpan(crossed)[place];
        if (x > upper.Since && place + 1 < crossed.Count)
        {
            var across = double.Lerp(upper.Since, x, ShareAcross);
            var (top, bottom) = (HeightOf(edges[upper.Edge], across), HeightOf(edges[crossed[place + 1].Edge], across));
            var point = new Point(across, double.Lerp(top, bottom, ShareDown));
            samples.Add(new(sides[upper.Edge].Right, point, (bottom - top) * (x - upper.Since)));
        }
        upper.Since = x;
    }

    private static double HeightOf(GridEdge edge, double x) =>
        double.Lerp(edge.Start.Y, edge.End.Y, (x - edge.Start.X) / (edge.End.X - edge.Start.X));

    private int NewRegion()
    {
        parents.Add(parents.Count);
        return parents.Count - 1;
    }

    private void Join(int first, int second)
    {
        (first, second) = (Find(first), Find(second));
        parents[Math.Max(first, second)] = Math.Min(first, second);
    }

    private int Find(int region)
    {
        while (parents[region] != region)
            region = parents[region] = parents[parents[region]];
        return region;
    }

    /// <summary>A point that stands for some of a region's area.</summary>
    public readonly record struct Sample(int Region, Point Point, double Area);
}
