using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// Splits a polygon into triangles by clipping ears. Concave outlines, and holes joined on by a slit, come out right.
/// </summary>
internal sealed class Triangulator
{
    /// <summary>The work is quadratic in the corners of one polygon, so readers refuse a polygon with more.</summary>
    public const int MostCorners = 20_000;

    private readonly Point[] points;
    private readonly int[] next;
    private readonly int[] previous;

    /// <summary>The corners that turn inwards. If any corner lies inside a would-be ear, one of these does.</summary>
    private readonly List<int> dents;

    private Triangulator(Point[] points)
    {
        this.points = points;
        next = [.. points.Select((_, corner) => (corner + 1) % points.Length)];
        previous = [.. points.Select((_, corner) => (corner + points.Length - 1) % points.Length)];
        dents = [.. Enumerable.Range(0, points.Length).Where(corner => TurnAt(corner) <= 0)];
    }

    /// <summary>
    /// Adds two triangles fewer than the polygon has corners. A convex polygon gives a fan from its first corner.
    /// </summary>
    public static void Split(
        ReadOnlySpan<Vector3> positions, ReadOnlySpan<int> polygon, List<int> triangles, CancellationToken cancellation)
    {
        if (polygon.Length == 3)
        {
            triangles.AddRange(polygon);
            return;
        }
        var outline = new Triangulator(Flatten(positions, polygon));
        var (corner, misses) = (1, 0);
        for (var left = polygon.Length; left > 2; corner = outline.next[corner])
        {
            cancellation.ThrowIfCancellationRequested();

            // An outline that crosses itself may run out of ears; what is left of it then becomes a fan.
            if (left > 3 && misses <= left && !outline.IsEar(corner))
            {
                misses++;
                continue;
            }
            triangles.AddRange(polygon[outline.previous[corner]], polygon[corner], polygon[outline.next[corner]]);
            outline.Remove(corner);
            (misses, left) = (misses > left ? misses : 0, left - 1);
        }
    }

    /// <summary>The corners in the polygon's own plane, where they turn the positive way.</summary>
    private static Point[] Flatten(ReadOnlySpan<Vector3> positions, ReadOnlySpan<int> polygon)
    {
        var normal = Mesh.AreaNormal(positions, polygon).Unit;
        var across = normal.Cross(Math.Abs(normal.X) < 0.5 ? Vector3.UnitX : Vector3.UnitY).Unit;
        var down = normal.Cross(across);
        var points = new Point[polygon.Length];
        for (var i = 0; i < points.Length; i++)
            points[i] = new(across.Dot(positions[polygon[i]]), down.Dot(positions[polygon[i]]));
        return points;
    }

    private double TurnAt(int corner) => (points[corner] - points[previous[corner]]).Cross(points[next[corner]] - points[corner]);

    private bool IsEar(int corner)
    {
        var (a, b, c) = (points[previous[corner]], points[corner], points[next[corner]]);
        if (TurnAt(corner) <= 0)
            return a == b || b == c || a == c;
        foreach (var dent in dents)
        {
            var point = points[dent];
            if ((b - a).Cross(point - a) >= 0 && (c - b).Cross(point - b) >= 0 && (a - c).Cross(point - c) >= 0
                && point != a && point != b && point != c)
                return false;
        }
        return true;
    }

    private void Remove(int corner)
    {
        var (before, after) = (previous[corner], next[corner]);
        (next[before], previous[after]) = (after, before);
        dents.Remove(corner);
        foreach (var neighbor in (ReadOnlySpan<int>)[before, after])
        {
            if (TurnAt(neighbor) > 0)
                dents.Remove(neighbor);
        }
    }
}
