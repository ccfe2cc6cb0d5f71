using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// An immutable shape made of polygons or of curved patches. Seen from the front, a polygon's corners run anticlockwise.
/// </summary>
public sealed class Mesh
{
    internal const int PatchPoints = 16;

    /// <summary>The corners of every polygon, one polygon after another.</summary>
    private readonly int[] corners;

    /// <summary>Where each polygon starts in <see cref="corners"/>, and where the last one ends.</summary>
    private readonly int[] starts;

    /// <summary>Three vertices for each triangle; a polygon has two triangles fewer than it has corners.</summary>
    private readonly int[] triangles;

    internal Mesh(Vector3[] positions, int[] corners, int[] starts, int[] triangles) =>
        (Positions, this.corners, this.starts, this.triangles) = (positions, corners, starts, triangles);

    internal Vector3[] Positions { get; }

    /// <summary>One for each vertex, if the mesh stands for a curved surface. Zero where unknown.</summary>
    internal Vector3[]? Normals { get; init; }

    /// <summary>One for each polygon, if it has colours of its own by which to multiply its surface's.</summary>
    internal Color[]? Colors { get; init; }

    /// <summary>Whether it has no polygons until it is subdivided, because the positions are control points of patches.</summary>
    internal bool IsPatches { get; private init; }

    internal int PolygonCount => starts.Length - 1;

    internal int TriangleCount => triangles.Length / 3;

    /// <summary>A mesh of flat polygons, which may be concave.</summary>
    /// <param name="positions">The vertices.</param>
    /// <param name="polygons">For each polygon, three or more indices into <paramref name="positions"/>.</param>
    /// <param name="normals">One for each vertex, if the mesh may be subdivided as a curved surface.</param>
    public static Mesh FromPolygons(
        IReadOnlyList<Vector3> positions, IEnumerable<int[]> polygons, IReadOnlyList<Vector3>? normals = null)
    {
        if (normals is not null && normals.Count != positions.Count)
            throw new ArgumentException("There must be one normal for each position.", nameof(normals));
        var builder = new MeshBuilder(CancellationToken.None);
        foreach (var polygon in polygons)
        {
            if (polygon.Length < 3 || polygon.Any(index => index < 0 || index >= positions.Count))
                throw new ArgumentException("A polygon must have three or more indices into the positions.", nameof(polygons));
            builder.AddPolygon([.. polygon.Select(index => builder.Vertex(positions[index], normals?[index] ?? default))]);
        }
        return builder.Build();
    }

    /// <summary>A mesh of bicubic Bézier patches, each given by 16 control points, row by row.</summary>
    public static Mesh FromPatches(IReadOnlyList<Vector3> controlPoints) => controlPoints.Count % PatchPoints == 0
        ? new([.. controlPoints], [], [0], []) { IsPatches = true }
        : throw new ArgumentException("Each patch must have 16 control points.", nameof(controlPoints));

    internal static Mesh FromTriangles(Vector3[] positions, int[] corners, Vector3[]? normals, Color[]? colors) =>
        new(positions, corners, [.. Enumerable.Range(0, corners.Length / 3 + 1).Select(index => index * 3)], corners)
        {
            Normals = normals,
            Colors = colors,
        };

    internal ReadOnlySpan<int> CornersOf(int polygon) => corners.AsSpan(starts[polygon]..starts[polygon + 1]);

    internal ReadOnlySpan<int> TrianglesOf(int polygon) =>
        triangles.AsSpan(3 * (starts[polygon] - 2 * polygon), 3 * (starts[polygon + 1] - starts[polygon] - 2));

    /// <summary>The same polygons with their vertices moved.</summary>
    internal Mesh With(Vector3[] positions, Vector3[]? normals) =>
        new(positions, corners, starts, triangles) { Normals = normals, Colors = Colors };

    /// <summary>A polygon's mean normal, twice as long as the polygon's area.</summary>
    internal static Point3 AreaNormal(ReadOnlySpan<Vector3> positions, ReadOnlySpan<int> polygon)
    {
        Point3 first = positions[polygon[0]], sum = default;
        for (var i = 2; i < polygon.Length; i++)
            sum += ((Point3)positions[polygon[i - 1]] - first).Cross((Point3)positions[polygon[i]] - first);
        return sum;
    }
}
