using System.Numerics;
using System.Runtime.InteropServices;

namespace Vector.Import.ThreeD;

/// <summary>The normals of the smooth surface that a solid's polygons suggest, whether or not its file has any.</summary>
internal sealed class SmoothNormals
{
    /// <summary>The cosine of 35 degrees. A polygon that leans further from the mean at its corner lies by a crease.</summary>
    private const double SmoothCosine = 0.82;

    private readonly Dictionary<Vector3, Point3> sums = [];

    public SmoothNormals(Solid solid)
    {
        Solid = solid;
        for (var polygon = 0; polygon < solid.Mesh.PolygonCount; polygon++)
        {
            var corners = solid.Mesh.CornersOf(polygon);
            var normal = Mesh.AreaNormal(solid.Positions, corners).Unit;
            for (var i = 0; i < corners.Length; i++)
            {
                // Weighting by the corner's angle makes the mean the same however the surface is cut up.
                var position = solid.Positions[corners[i]];
                var before = solid.Positions[corners[(i + corners.Length - 1) % corners.Length]] - position;
                var after = solid.Positions[corners[(i + 1) % corners.Length]] - position;
                CollectionsMarshal.GetValueRefOrAddDefault(sums, position, out _) += normal * Arc.Angle(before, after);
            }
        }
    }

    public Solid Solid { get; }

    /// <summary>The unit normal at a corner of a polygon whose own is <paramref name="flat"/>, on the same side.</summary>
    public Point3 At(Vector3 position, Point3 flat)
    {
        var mean = sums[position].Unit;
        return Math.Abs(mean.Dot(flat)) > SmoothCosine ? mean * Math.Sign(mean.Dot(flat)) : flat;
    }
}
