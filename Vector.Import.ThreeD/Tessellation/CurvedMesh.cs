using System.Numerics;

namespace Vector.Import.ThreeD;

/// <summary>Sees a mesh with vertex normals as the curved surface that it stands for.</summary>
internal sealed class CurvedMesh
{
    private readonly Mesh mesh;
    private readonly Vector3[] normals;

    /// <summary>
    /// For each directed edge, the sum of the control points by its start that the faces along it propose. At a hard edge
    /// their normals disagree, and they all take the mean, so as not to part.
    /// </summary>
    private readonly Dictionary<(Vector3 From, Vector3 To), (Vector3 Sum, int Count)> controls = [];

    public CurvedMesh(Mesh mesh, Vector3[] normals)
    {
        (this.mesh, this.normals) = (mesh, normals);
        foreach (var (_, corners) in Faces())
        {
            for (var i = 0; i < corners.Length; i++)
                Propose(corners[i], corners[(i + 1) % corners.Length]);
        }
    }

    public IEnumerable<Patch> Patches => Faces().Select(face => PatchOf(face.Polygon, face.Corners));

    /// <summary>Triangles and convex quadrilaterals as they are, and other polygons as their triangles.</summary>
    private IEnumerable<(int Polygon, int[] Corners)> Faces() =>
        Enumerable.Range(0, mesh.PolygonCount).SelectMany(FacesOf, (polygon, corners) => (polygon, corners));

    private IEnumerable<int[]> FacesOf(int polygon) => IsConvexQuad(mesh.CornersOf(polygon))
        ? [mesh.CornersOf(polygon).ToArray()]
        : mesh.TrianglesOf(polygon).ToArray().Chunk(3);

    private bool IsConvexQuad(ReadOnlySpan<int> corners) => corners is [var a, var b, var c, var d]
        && Mesh.AreaNormal(mesh.Positions, [a, b, c]).Dot(Mesh.AreaNormal(mesh.Positions, [a, c, d])) > 0
        && Mesh.AreaNormal(mesh.Positions, [b, c, d]).Dot(Mesh.AreaNormal(mesh.Positions, [b, d, a])) > 0;

    private void Propose(int from, int to)
    {
        var arc = Arc.Between(mesh.Positions[from], normals[from], mesh.Positions[to], normals[to]);
        foreach (var way in (ReadOnlySpan<Arc>)[arc, arc.Reversed])
        {
            var (sum, count) = controls.GetValueOrDefault((way.Start, way.End));
            controls[(way.Start, way.End)] = (sum + way.Control1, count + 1);
        }
    }

    private Patch PatchOf(int polygon, int[] corners)
    {
        Arc[] sides =
            [.. corners.Select((corner, i) => Side(mesh.Positions[corner], mesh.Positions[corners[(i + 1) % corners.Length]]))];
        var color = mesh.Colors?[polygon];
        return sides.Length == 3
            ? new TrianglePatch(sides) { Color = color }
            : new QuadPatch(QuadPatch.RowsWithin(sides)) { Color = color };
    }

    private Arc Side(Vector3 from, Vector3 to) => new(from, Control(from, to), Control(to, from), to);

    private Vector3 Control(Vector3 from, Vector3 to) => controls[(from, to)].Sum / controls[(from, to)].Count;
}
