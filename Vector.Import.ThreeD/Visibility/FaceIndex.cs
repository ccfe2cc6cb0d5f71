using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// Answers what is seen at a point, and what is seen of a segment. As in Warnock's algorithm, a piece of the screen
/// forgets the faces that lie behind one that covers it, so deep scenes cost little more than shallow ones.
/// </summary>
internal sealed class FaceIndex
{
    /// <summary>In steps of the grid. A shorter gap between two faces that hide a segment is rounding error.</summary>
    private const double LeastGap = 0.5 / FineLine.Fineness;

    private readonly Quadtree tree;
    private readonly int[] lastQuery;
    private readonly List<int> chosen = [];
    private readonly List<Quadtree> leaves = [];
    private readonly List<Interval> hidden = [];
    private readonly List<Face> veils = [];
    private int query;

    public FaceIndex(Face[] faces, Rect window, CancellationToken cancellation)
    {
        Faces = NearestFirst(faces);
        lastQuery = new int[Faces.Length];
        tree = Quadtree.Build(window, Faces.Length, Select, cancellation);
    }

    /// <summary>In the order of their nearest corners, so that a search can stop at the first that is too far off.</summary>
    public Face[] Faces { get; }

    /// <summary>Ascending indices of faces, such that any two that overlap where they might be seen share a list.</summary>
    public IEnumerable<int[]> Neighborhoods => tree.Leaves().Select(leaf => leaf.Items);

    /// <summary>The nearest opaque face seen through the translucent ones before it; null where there is no face.</summary>
    public Look? LookAt(Point point)
    {
        Face? solid = null;
        veils.Clear();
        foreach (var item in tree.LeafAt(point).Items)
        {
            var face = Faces[item];
            if (!face.Bounds.Contains(point) || !face.Contains(point))
                continue;
            if (!face.IsOpaque)
                veils.Insert(CountBehind(face, point), face);
            else if (solid is null || face.IsInFrontOf(solid, point))
                solid = face;
        }

        var look = solid?.LookAt(point);
        foreach (var veil in veils)
        {
            if (solid is null || veil.IsInFrontOf(solid, point))
                look = look is { } behind ? veil.LookAt(point).Over(behind) : veil.LookAt(point);
        }
        return look;
    }

    /// <summary>Adds to <paramref name="visible"/> the parts of a segment that no opaque face hides.</summary>
    public void AddVisibleParts(in Segment segment, List<Segment> visible)
    {
        if (!FindHiddenParts(segment))
            return;
        hidden.Sort();
        hidden.Add(new(1, 1));
        var leastShare = hidden.Count == 1 ? 0 : LeastGap / segment.Start.Flat.DistanceTo(segment.End.Flat);
        var reached = 0.0;
        foreach (var (from, to) in hidden)
        {
            if (from - reached > leastShare)
                visible.Add(segment.Part(new(reached, from)));
            reached = Math.Max(reached, to);
        }
    }

    /// <summary>Of opaque copies of one face, only the last can be seen, and the rest are dropped.</summary>
    private static Face[] NearestFirst(Face[] faces)
    {
        var keys = Array.ConvertAll(faces, face => (-face.Nearest, face.A.X + face.B.X + face.C.X, -face.Polygon.Order));
        var sorted = faces.ToArray();
        Array.Sort(keys, sorted);
        return [.. sorted.Where((face, i) => i == 0 || !(face.IsOpaque && IsCopy(sorted[i - 1], face)))];

        static bool IsCopy(Face later, Face face) => later.IsOpaque && later.HasCornersOf(face);
    }

    /// <summary>Fills <see cref="hidden"/>, or returns false as soon as one face hides everything.</summary>
    private bool FindHiddenParts(in Segment segment)
    {
        query++;
        hidden.Clear();
        leaves.Clear();
        tree.AddLeavesAlong(segment.Start.Flat, segment.End.Flat, leaves);
        var (bounds, farthest) = (Rect.Around(segment.Start.Flat, segment.End.Flat), Math.Min(segment.Start.Z, segment.End.Z));
        bounds = bounds.Inflated(LeastGap);
        foreach (var leaf in leaves)
        {
            foreach (var item in leaf.Items)
            {
                if (lastQuery[item] == query)
                    continue;
                var face = Faces[item];
                if (face.Nearest <= farthest)
                    break;
                lastQuery[item] = query;
                if (!face.Bounds.Overlaps(bounds) || !face.IsOpaque)
                    continue;
                var part = face.Hides(segment);
                if (part == Interval.Whole)
                    return false;
                if (!part.IsEmpty)
                    hidden.Add(part);
            }
        }
        return true;
    }

    private int CountBehind(Face face, Point point)
    {
        var count = 0;
        while (count < veils.Count && face.IsInFrontOf(veils[count], point))
            count++;
        return count;
    }

    private int[] Select(int[] items, Rect box)
    {
        chosen.Clear();
        Face? cover = null;
        foreach (var item in items)
        {
            var face = Faces[item];
            if (!face.Touches(box))
                continue;
            chosen.Add(item);
            if (face.IsOpaque && face.Covers(box) && (cover is null || face.IsInFrontOf(cover, box.Center)))
                cover = face;
        }
        if (cover is not null)
            ForgetFacesBehind(cover, box);
        return [.. chosen];
    }

    private void ForgetFacesBehind(Face cover, Rect box)
    {
        var corners = Array.ConvertAll(box.Corners, corner => new Point3(corner.X, corner.Y, cover.NearnessAt(corner)));
        var farthest = corners.Min(corner => corner.Z);
        chosen.RemoveAll(item =>
        {
            var (face, slack) = (Faces[item], Faces[item].Slack + cover.Slack);
            var isBehind = true;
            foreach (var corner in corners)
                isBehind &= face.Lead(corner) < -slack.At(corner.Z);
            return isBehind || face.Nearest < farthest - slack.At(farthest)
                || (face != cover && face.IsCoplanarWith(cover) && cover.IsInFrontOf(face, box.Center));
        });
    }
}
