using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// Takes points from the scene to the camera's view, where x is right, y is up and z is depth, and from there to the screen.
/// </summary>
internal sealed class Projection
{
    private readonly Point3 eye;
    private readonly Point center;
    private readonly double zoom;
    private readonly double near;
    private readonly bool isParallel;

    /// <param name="camera">The point of view.</param>
    /// <param name="pixels">The stage.</param>
    /// <param name="extent">The model, by whose size the near plane is placed where the camera does not say.</param>
    public Projection(Camera camera, Rect pixels, Extent extent)
    {
        (eye, (Right, Up, Forward), isParallel) = (camera.Eye, camera.Axes, camera.OrthographicHeight is not null);
        Stage = Stage.For(pixels);
        center = pixels.Center / Stage.Unit;
        var heightSeen = camera.OrthographicHeight ?? 2 * Math.Tan(double.DegreesToRadians(camera.FieldOfView) / 2);
        zoom = pixels.Height / Stage.Unit / heightSeen;
        var farthest = (eye - extent.Center).Length + extent.Radius;
        near = Math.Max(camera.Near ?? farthest * 1e-4, farthest * 1e-6);
    }

    public Stage Stage { get; }

    public Point3 Right { get; }

    public Point3 Up { get; }

    public Point3 Forward { get; }

    public Point3 ToView(Vector3 position)
    {
        var offset = position - eye;
        return new(offset.Dot(Right), offset.Dot(Up), offset.Dot(Forward));
    }

    /// <summary>The direction from a point of the scene to the viewer, of any length.</summary>
    public Point3 TowardsViewer(Vector3 position) => isParallel ? Forward * -1 : eye - position;

    public bool IsBeforeCamera(Point3 view) => view.Z >= near;

    /// <summary>The steps of the grid that a unit of the scene spans, at a point of the view.</summary>
    public double ScaleAt(Point3 view) => isParallel ? zoom : zoom / view.Z;

    public Point3 ToScreen(Point3 view) =>
        new(center.X + view.X * ScaleAt(view), center.Y - view.Y * ScaleAt(view), isParallel ? -view.Z : 1 / view.Z);

    /// <summary>The part of a polygon in the view that lies beyond the near plane, on the screen.</summary>
    public List<Point3> Project(ReadOnlySpan<Point3> corners) => Clip(corners, view => view.Z - near).ConvertAll(ToScreen);

    /// <summary>The part of a polygon that lies on the stage.</summary>
    public List<Point3> OutlineOf(Polygon polygon)
    {
        var (window, solid) = (Stage.Window, polygon.Solid);
        var outline = Project(
            Array.ConvertAll(solid.Mesh.CornersOf(polygon.Index).ToArray(), vertex => ToView(solid.Positions[vertex])));
        Func<Point3, double>[] sides =
        [
            point => point.X - window.Left,
            point => window.Right - point.X,
            point => point.Y - window.Top,
            point => window.Bottom - point.Y,
        ];
        return sides.Aggregate(outline, (corners, side) => Clip([.. corners], side));
    }

    /// <summary>What an error of <paramref name="distance"/> square to a triangle of the view does to its nearness.</summary>
    public Slack SlackOf(Point3 a, Point3 b, Point3 c, double distance)
    {
        // A face seen almost edge on would otherwise be in doubt at every depth.
        const double LeastCosine = 0.05;
        var normal = (b - a).Cross(c - a).Unit;
        var depth = Math.Max(near, Math.Min(a.Z, Math.Min(b.Z, c.Z)));
        return isParallel
            ? new(0, distance / Math.Max(Math.Abs(normal.Z), LeastCosine))
            : new(distance / Math.Max(Math.Abs(normal.Dot(a)), depth * LeastCosine), 0);
    }

    /// <summary>
    /// Each cut is measured from the corner that is kept, so that both faces along an edge get the very same point.
    /// </summary>
    private static List<Point3> Clip(ReadOnlySpan<Point3> corners, Func<Point3, double> clearance)
    {
        List<Point3> kept = [];
        for (var i = 0; i < corners.Length; i++)
        {
            var (from, to) = (corners[i], corners[(i + 1) % corners.Length]);
            if (clearance(from) >= 0)
                kept.Add(from);
            if (clearance(from) >= 0 == clearance(to) >= 0)
                continue;
            var (inside, outside) = clearance(from) >= 0 ? (from, to) : (to, from);
            kept.Add(Point3.Lerp(inside, outside, clearance(inside) / (clearance(inside) - clearance(outside))));
        }
        return kept;
    }
}
