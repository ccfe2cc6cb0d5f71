using System.Numerics;

namespace Vector.Import.ThreeD;

/// <summary>A bicubic Bézier patch.</summary>
/// <param name="rows">Its four rows of control points.</param>
internal sealed class QuadPatch(Arc[] rows)
    : Patch([rows[0], Column(rows, row => row.End), rows[3].Reversed, Column(rows, row => row.Start).Reversed])
{
    public static QuadPatch Through(ReadOnlySpan<Vector3> points)
    {
        var rows = new Arc[4];
        for (var i = 0; i < rows.Length; i++)
            rows[i] = new(points[4 * i], points[4 * i + 1], points[4 * i + 2], points[4 * i + 3]);
        return new(rows);
    }

    /// <summary>The rows of the Coons patch that spans four sides.</summary>
    public static Arc[] RowsWithin(Arc[] sides)
    {
        var (top, right, bottom, left) = (sides[0], sides[1], sides[2].Reversed, sides[3].Reversed);
        return [top, Row(left.Control1, right.Control1, 1f / 3), Row(left.Control2, right.Control2, 2f / 3), bottom];

        Arc Row(Vector3 start, Vector3 end, float down)
        {
            var (startBulge, endBulge) =
                (start - Vector3.Lerp(top.Start, bottom.Start, down), end - Vector3.Lerp(top.End, bottom.End, down));
            return new(
                start,
                Vector3.Lerp(top.Control1, bottom.Control1, down) + Vector3.Lerp(startBulge, endBulge, 1f / 3),
                Vector3.Lerp(top.Control2, bottom.Control2, down) + Vector3.Lerp(startBulge, endBulge, 2f / 3),
                end);
        }
    }

    public override int CountTriangles(int? steps) => GridOf(steps) is var (across, down) ? 2 * across * down : 0;

    public override void Cut(int? steps, MeshBuilder mesh)
    {
        var (across, down) = GridOf(steps);
        var grid = new int[across + 1, down + 1];
        for (var y = 0; y <= down; y++)
        {
            for (var x = 0; x <= across; x++)
            {
                grid[x, y] = mesh.Vertex(PointAt(x, y));
                if (x > 0 && y > 0)
                    AddCell(mesh, grid[x - 1, y - 1], grid[x, y - 1], grid[x, y], grid[x - 1, y]);
            }
        }

        Vector3 PointAt(int x, int y) =>
            y == 0 ? OnSide(0, x, across, steps)
            : x == across ? OnSide(1, y, down, steps)
            : y == down ? OnSide(2, across - x, across, steps)
            : x == 0 ? OnSide(3, down - y, down, steps)
            : Column(rows, row => row.At((float)x / across)).At((float)y / down);
    }

    private static Arc Column(Arc[] rows, Func<Arc, Vector3> pointOf) =>
        new(pointOf(rows[0]), pointOf(rows[1]), pointOf(rows[2]), pointOf(rows[3]));

    private (int Across, int Down) GridOf(int? steps)
    {
        if (steps is { } even)
            return (even, even);
        Arc[] columns = [Sides[3].Reversed, Column(rows, row => row.Control1), Column(rows, row => row.Control2), Sides[1]];
        var twist = Arc.StepsFor(Twist());
        return (Math.Max(twist, StepsAlong(rows)), Math.Max(twist, StepsAlong(columns)));
    }

    /// <summary>The most steps that the two sides need, or two curves on the patch between them.</summary>
    private static int StepsAlong(Arc[] arcs)
    {
        return Math.Max(Math.Max(arcs[0].Steps, arcs[3].Steps), Math.Max(CurveAt(1f / 3).Steps, CurveAt(2f / 3).Steps));

        Arc CurveAt(float t) => new(
            Column(arcs, arc => arc.Start).At(t), Column(arcs, arc => arc.Control1).At(t),
            Column(arcs, arc => arc.Control2).At(t), Column(arcs, arc => arc.End).At(t));
    }

    /// <summary>
    /// The angle by which the four corners fail to lie in a plane. A saddle is curved though its sides are straight.
    /// </summary>
    private double Twist()
    {
        Point3 a = rows[0].Start, b = rows[0].End, c = rows[3].End, d = rows[3].Start;
        return Arc.Angle((b - a).Cross(d - a), (d - c).Cross(b - c));
    }
}
