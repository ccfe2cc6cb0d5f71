using System.Numerics;

namespace Vector.Import.ThreeD;

/// <summary>A cubic Bézier triangle that spans three sides: the curved point-normal triangle of Vlachos and others.</summary>
internal sealed class TrianglePatch(Arc[] sides) : Patch(sides)
{
    public override int CountTriangles(int? steps) => GridOf(steps) * GridOf(steps);

    public override void Cut(int? steps, MeshBuilder mesh)
    {
        var size = GridOf(steps);
        var grid = new int[size + 1, size + 1];
        for (var y = 0; y <= size; y++)
        {
            for (var x = 0; x + y <= size; x++)
            {
                grid[x, y] = mesh.Vertex(PointAt(x, y));
                if (y > 0 && x > 0)
                    AddCell(mesh, grid[x, y - 1], grid[x, y], grid[x - 1, y]);
                if (y > 0)
                    AddCell(mesh, grid[x, y - 1], grid[x + 1, y - 1], grid[x, y]);
            }
        }

        Vector3 PointAt(int x, int y) =>
            y == 0 ? OnSide(0, x, size, steps)
            : x + y == size ? OnSide(1, y, size, steps)
            : x == 0 ? OnSide(2, size - y, size, steps)
            : Inside((float)(size - x - y) / size, (float)x / size, (float)y / size);
    }

    private int GridOf(int? steps) => steps ?? Sides.Max(side => side.Steps);

    /// <summary>The point with the given weight of each corner.</summary>
    private Vector3 Inside(params ReadOnlySpan<float> weights)
    {
        Vector3 point = default, middle = default;
        for (var i = 0; i < Sides.Length; i++)
        {
            var (side, from, to) = (Sides[i], weights[i], weights[(i + 1) % Sides.Length]);
            point += (side.Start * from * from + side.Control1 * 3 * from * to + side.Control2 * 3 * to * to) * from;
            middle += (side.Control1 + side.Control2) / 4 - side.Start / 6;
        }
        return point + middle * (6 * weights[0] * weights[1] * weights[2]);
    }
}
