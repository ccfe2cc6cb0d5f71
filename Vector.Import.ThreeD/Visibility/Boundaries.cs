using System.Runtime.InteropServices;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// Finds every segment across which the picture may change or along which a line is drawn: edges of faces, the lines where
/// faces cut one another, and the steps between toon bands. One too many does no harm.
/// </summary>
/// <param name="index">The faces.</param>
/// <param name="outline">The pen for silhouettes and creases, if they are drawn.</param>
internal sealed class Boundaries(FaceIndex index, Stroke? outline)
{
    /// <summary>The cosine of 50 degrees: a cube's edges are creases, and those of an eight-sided cylinder are not.</summary>
    private const double CreaseCosine = 0.643;

    private readonly Face[] faces = index.Faces;
    private readonly List<Segment> segments = [];
    private readonly HashSet<(int, int)> cutPairs = [];

    /// <summary>For each face, whether some of it may be seen.</summary>
    private readonly bool[] isExposed = new bool[index.Faces.Length];

    /// <summary>
    /// For each face, whether one that looks different lies in its plane. Which is on top may change at any edge.
    /// </summary>
    private readonly bool[] isContested = new bool[index.Faces.Length];

    public List<Segment> Find(CancellationToken cancellation)
    {
        var deepest = faces.Aggregate(default(Slack), (most, face) => most.Max(face.Slack));
        foreach (var neighbors in index.Neighborhoods)
        {
            for (var i = 0; i < neighbors.Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                isExposed[neighbors[i]] = true;
                CompareWithFarther(neighbors[i], neighbors.AsSpan(i + 1), deepest);
            }
        }
        AddEdges();
        segments.AddRange(faces.Where((face, i) => isExposed[i]).SelectMany(face => face.Bands?.Steps(face.Slack) ?? []));
        return segments;
    }

    private static bool IsCrease(Face first, Face second) => first.Polygon.Normal.Dot(second.Polygon.Normal) < CreaseCosine;

    private void CompareWithFarther(int first, ReadOnlySpan<int> others, Slack slack)
    {
        var face = faces[first];
        var reach = face.Farthest - slack.At(face.Farthest);
        foreach (var second in others)
        {
            if (faces[second].Nearest < reach)
                return;
            if (face.Bounds.Overlaps(faces[second].Bounds))
                Compare(first, second);
        }
    }

    private void Compare(int first, int second)
    {
        var (one, other) = (faces[first], faces[second]);
        var areAlike = one.LooksLike(other);
        if (areAlike && outline is null)
            return;
        if (one.IsCoplanarWith(other))
        {
            isContested[first] |= !areAlike;
            isContested[second] |= !areAlike;
        }
        else if (Intersections.Between(one, other) is { } cut && cutPairs.Add((first, second)))
        {
            var isDrawn = IsCrease(one, other) || one.Polygon.Surface != other.Polygon.Surface;
            segments.Add(cut with { Mark = new(isDrawn ? outline : null) });
        }
    }

    private void AddEdges()
    {
        var edges = new Dictionary<Ends, Edge>(faces.Length * 7 / 4);
        for (var i = 0; i < faces.Length; i++)
        {
            Add(faces[i].A, faces[i].B, i);
            Add(faces[i].B, faces[i].C, i);
            Add(faces[i].C, faces[i].A, i);
        }
        foreach (var ((start, end), edge) in edges)
        {
            if (!edge.IsExposed)
                continue;
            var pen = PenOf(edge);
            if (pen is not null || !IsSeamless(edge))
                segments.Add(new(start, end, edge.Slack, new(pen, (edge.Left ?? edge.Right) is { Look.IsInBackdrop: true })));
        }

        void Add(Point3 from, Point3 to, int face)
        {
            var isOnRight = from.CompareTo(to) < 0;
            ref var edge = ref CollectionsMarshal.GetValueRefOrAddDefault(
                edges, isOnRight ? new(from, to) : new(to, from), out _);
            (isOnRight ? ref edge.Right : ref edge.Left) = faces[face];
            edge.Faces++;
            edge.IsExposed |= isExposed[face];
            edge.IsContested |= isContested[face];
            edge.Slack = edge.Slack.Max(faces[face].Slack);
        }
    }

    private static bool IsSeamless(in Edge edge) =>
        edge is { Faces: 2, IsContested: false, Left: { } left, Right: { } right } && left.LooksLike(right);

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
        public bool IsContested;
    }

    /// <summary>Faces share an edge when its ends are the very same points, whether or not their file says so.</summary>
    private readonly record struct Ends(Point3 Start, Point3 End)
    {
        public override int GetHashCode() =>
            (Start.X + Math.PI * Start.Y + Math.E * End.X + Math.Tau * End.Y + Start.Z).GetHashCode();
    }
}
