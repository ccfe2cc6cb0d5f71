using System.Runtime.CompilerServices;

namespace Vector.Export.Flash;

/// <summary>
/// Looks through some frames before they are drawn, to learn what is repeated, what moves, and what comes and goes together.
/// </summary>
internal sealed class Census
{
    /// <summary>The points that the frames of one census may hold, which bounds the memory of a long animation.</summary>
    private const long Budget = 1_000_000;

    /// <summary>What a node is taken to hold beside its path, and if its contents are unknown here.</summary>
    private const int PointsPerNode = 8, PointsOfCompoundNode = 50;

    /// <summary>A planar map shares nothing with other frames, so few are worth holding.</summary>
    private const long PointsOfMap = Budget / 4;

    private readonly Dictionary<Node, Usage> usages = [];
    private int frame = -1;
    private long pointsHeld;

    /// <summary>The frames, read ahead in runs, each with the census of its run.</summary>
    public static IEnumerable<(Frame Frame, Census Census)> Ahead(IEnumerable<Frame> frames)
    {
        using var source = frames.GetEnumerator();
        for (var hasMore = source.MoveNext(); hasMore;)
        {
            var (census, run) = (new Census(), new Queue<Frame>());
            for (; hasMore && census.pointsHeld < Budget; hasMore = source.MoveNext())
            {
                run.Enqueue(source.Current);
                census.AddFrame(source.Current);
            }
            while (run.TryDequeue(out var frame))
                yield return (frame, census);
        }
    }

    public Usage? UsageOf(Node content) => usages.GetValueOrDefault(content);

    /// <summary>Counts the parts of a node that was made while drawing, such as the copies of a pattern's tile.</summary>
    public void AddLowered(Node node, Transform transform) => Visit(node, transform);

    private void AddFrame(Frame next)
    {
        frame++;
        foreach (var layer in next.Layers)
            Visit(layer, Transform.Identity);
    }

    /// <summary>Counts one use, and returns the node's points. Only the first use is looked into.</summary>
    private long Visit(Node node, Transform outer)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (content, own, tint) = Posed.Of(node);
        var transform = own.Then(outer);
        if (!usages.TryGetValue(content, out var usage))
        {
            usages.Add(content, usage = new(content, transform, tint));
            usage.Points = PointsIn(content, transform);
            pointsHeld += PointsPerNode + (content is Group ? 0 : usage.Points);
        }
        else if (!SharesMemory(content, usage.Content))
        {
            pointsHeld += usage.Points;
        }
        usage.Count(frame, transform, tint);
        return usage.Points;
    }

    private static bool SharesMemory(Node one, Node other) => (one, other) switch
    {
        (Group { Children: [var first, ..] }, Group { Children: [var second, ..] }) => SharesMemory(first, second),
        (Shape first, Shape second) => ReferenceEquals(first.Path, second.Path),
        _ => ReferenceEquals(one, other),
    };

    private long PointsIn(Node content, Transform transform) => content switch
    {
        Shape shape => shape.Path.Points.Length,
        Group { Blend: BlendMode.Normal } group => group.Children.Sum(child => Visit(child, transform)),
        Group blended => Visit(blended with { Blend = BlendMode.Normal, IsIsolated = true }, transform),
        PlanarMap => PointsOfMap,
        Image => 0,
        _ => PointsOfCompoundNode,
    };
}
