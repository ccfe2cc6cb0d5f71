using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// Leaves out the polygons that cannot be seen: the backs of opaque ones, wholly clear ones, and those with no area.
/// </summary>
/// <param name="culling">The user's choice, if it is not left to each surface.</param>
/// <param name="shading">Decides how transparent a surface is.</param>
/// <param name="projection">The point of view.</param>
internal sealed class Culler(Culling? culling, Shading shading, Projection projection)
{
    private int order;

    public IEnumerable<Polygon> Cull(List<Solid> solids, CancellationToken cancellation)
    {
        foreach (var solid in solids)
        {
            var handedness = solid.Part.IsMirrored ? -1 : 1;
            for (var index = 0; index < solid.Mesh.PolygonCount; index++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (Face(solid, index, handedness) is { } polygon)
                    yield return polygon;
            }
        }
    }

    private Polygon? Face(Solid solid, int index, int handedness)
    {
        var (surface, isFront) = (solid.Part.Surface, ShowsFront(solid, index, handedness));
        var corners = solid.Mesh.CornersOf(index);
        var normal = Mesh.AreaNormal(solid.Positions, corners).Unit * (isFront ? handedness : -handedness);
        if (!(normal.Length > 0))
            return null;
        var center = CenterOf(solid, corners);
        var color = ColorOf(solid, index, normal, center);
        var culls = culling is null ? !surface.IsTwoSided : culling == Culling.Back;
        if ((culls && !isFront && color.IsOpaque) || (color.A == 0 && surface is { Wireframe: null, Density: >= 100 }))
            return null;
        return new(solid, index)
        {
            Order = order++,
            Center = center,
            Normal = normal,
            IsFront = isFront,
            Color = color,
            Wireframe = shading == Shading.Flat ? null : surface.Wireframe,
        };
    }

    /// <summary>A warped polygon on a silhouette shows some of its front and some of its back, and counts as a front.</summary>
    private bool ShowsFront(Solid solid, int index, int handedness)
    {
        for (var rest = solid.Mesh.TrianglesOf(index); !rest.IsEmpty; rest = rest[3..])
        {
            var normal = Mesh.AreaNormal(solid.Positions, rest[..3]) * handedness;
            if (normal.Dot(projection.TowardsViewer(solid.Positions[rest[0]])) > 0)
                return true;
        }
        return false;
    }

    private static Vector3 CenterOf(Solid solid, ReadOnlySpan<int> corners)
    {
        var center = Vector3.Zero;
        foreach (var corner in corners)
            center += solid.Positions[corner] / corners.Length;
        return center;
    }

    private Color ColorOf(Solid solid, int index, Point3 normal, Vector3 center)
    {
        if (shading == Shading.Normals)
            return Color.White;
        var surface = solid.Part.Surface;
        var color = solid.Mesh.Colors is { } own && !surface.OverridesMeshColors
            ? surface.Diffuse.Times(own[index])
            : surface.Diffuse;
        var opacity = 1 - Math.Clamp(surface.Transparency / 100, 0, 1);
        if (shading == Shading.Flat || surface.Density >= 100)
            return color.Faded(opacity);
        var turnedAway = 1 - Math.Abs(normal.Dot(projection.TowardsViewer(center).Unit));
        return color.Faded(opacity * double.Lerp(turnedAway, 1, Math.Max(surface.Density / 100, 0)));
    }
}
