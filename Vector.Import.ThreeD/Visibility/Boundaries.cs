using System.Runtime.InteropServices;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// Finds every segment across which the picture may change or along which a line is drawn: edges of faces, the lines where
/// faces cut one another, and the steps between toon bands. One too many does no harm.
/// </summary>
/// <param name="outline">The pen for silhouettes and creases, if they are drawn.</param>
internal sealed class Boundaries(Stroke? outline)
{
    /// <summary>The cosine of 50 degrees: a cube's edges are creases, and those of an eight-sided cylinder are not.</summary>
    private const double CreaseCosine = 0.643;

    private readonly List<Segment> segments = [];
    private readonly HashSet<Face> exposed = [];
    private readonly HashSet<Face> contested = [];
    private readonly HashSet<(Face, Face)> cutPairs = [];

    public List<Segment> Find(Face[] faces, FaceIndex index, CancellationToken cancellation)
    {
        foreach (var neighbors in index.Neighborhoods)
        {
            exposed.UnionWith(neighbors);
            for (var i = 0; i < neighbors.Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                foreach (var other in neighbors.AsSpan(0, i))
                    Compare(neighbors[i], other);
            }
        }
        AddEdges(faces);
        foreach (var face in faces)
        {
            if (face.Bands is { } bands && exposed.Contains(face))
                segments.AddRange(bands.Steps(face.Slack));
        }
        return segments;
    }

    private static bool IsCrease(Face first, Face second) => first.Polygon.Normal.Dot(second.Polygon.Normal) < CreaseCosine;

    private void Compare(Face first, Face second)
    {
        if (!Intersections.MayMeet(first, second))
            return;
        var areAlike = first.LooksLike(second);
        if (areAlike && outline is null)
            return;
        if (first.IsCoplanarWith(second))
        {
            // Which of them is on top goes by their order, and that may change at any of their edges.
            if (!areAlike)
                contested.UnionWith([first, second]);
        }
        else if (Intersections.Between(first, second) is { } cut && cutPairs.Add((first, second)))
        {
            segments.Add(cut with { Mark = new(IsCrease(first, second) || first.Polygon.Surface != second.Polygon.Surface ? outline : null) });
        }
    }

    private void AddEdges(Face[] faces)
    {
        var edges = new Dictionary<(Point3 Start, Point3 End), Edge>(faces.Length * 7 / 4);
        foreach (var face in faces)
        {
            Add(face.A, face.B, face);
            Add(face.B, face.C, face);
            Add(face.C, face.A, face);
        }
        foreach (var ((start, end), edge) in edges)
        {
            if (!edge.IsExposed)
                continue;
            var pen = PenOf(edge);
            if (pen is not null || !IsSeamless(edge))
                segments.Add(new(start, end, edge.Slack, new(pen, (edge.Left ?? edge.Right) is { Look.IsInBackdrop: true })));
        }

        void Add(Point3 from, Point3 to, Face face)
        {
            var isOnRight = from.CompareTo(to) < 0;
            ref var edge = ref CollectionsMarshal.GetValueRefOrAddDefault(edges, isOnRight ? (from, to) : (to, from), out _);
            (isOnRight ? ref edge.Right : ref edge.Left) = face;
            edge.Faces++;
            edge.IsExposed = edge.IsExposed || exposed.Contains(face);
            edge.Slack = new(Math.Max(edge.Slack.Relative, face.Slack.Relative), Math.Max(edge.Slack.Absolute, face.Slack.Absolute));
        }
    }

    private bool IsSeamless(in Edge edge) => edge is { Faces: 2, Left: { } left, Right: { } right }
        && left.LooksLike(right) && !contested.Contains(left) && !contested.Contains(right);

    private Stroke? PenOf(in Edge edge)
    {
        if (edge is not { Left: { } left, Right: { } right })
            return (edge.Left ?? edge.Right)?.Polygon.Wireframe ?? outline;
        if (left.Polygon == right.Polygon)
            return null;
        return left.Polygon.Wireframe ?? right.Polygon.Wireframe ?? (IsCrease(left, right) ? outline : null);
    }

    /// <summary>The faces that share an edge. With faces on one side of it only, it is a silhouette.</summary>
    private struct Edge
    {
        public Face? Left;
        public Face? Right;
        public int Faces;
        public Slack Slack;
        public bool IsExposed;
    }
}
