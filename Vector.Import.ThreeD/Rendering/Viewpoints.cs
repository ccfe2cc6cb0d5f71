using System.Numerics;

namespace Vector.Import.ThreeD;

/// <summary>Directions from which to look at a model, as cameras that have yet to be moved back to frame it.</summary>
internal sealed class Viewpoints(Extent extent, Vector3 up)
{
    /// <summary>How many times more of a model another direction must show to be chosen over the usual one.</summary>
    private const double Loyalty = 1.35;

    /// <summary>Enough triangles to judge a direction by. Of a larger model, only the usual direction is tried.</summary>
    private const int MostTriangles = 20_000;

    /// <summary>
    /// The angles round from the front and up from level, in degrees. The first turns the model's front to the default light.
    /// </summary>
    private static readonly (double Yaw, double Pitch)[] Candidates = [(-32, 20), (-6, 4), (-65, 15), (-20, 55)];

    public Camera Standard(View view) => view switch
    {
        View.Front => From(0, 0),
        View.Side => From(90, 0),
        View.Top => From(0, 90),
        _ => From(45, double.RadiansToDegrees(Math.Atan(Math.Sqrt(0.5)))),
    };

    /// <summary>
    /// A three-quarter view, unless that hides the model: a room behind its wall, or a flat or long thing seen end on.
    /// </summary>
    public Camera Best(List<Solid> solids, CancellationToken cancellation)
    {
        var cameras = Array.ConvertAll(Candidates, angles => From(angles.Yaw, angles.Pitch));
        return solids.Sum(solid => solid.Mesh.TriangleCount) > MostTriangles
            ? cameras[0]
            : cameras.Index().MaxBy(view => Merit(view.Item, solids, cancellation) * (view.Index == 0 ? Loyalty : 1)).Item;
    }

    /// <summary>
    /// Grows with the polygons seen, and with the area of fronts less that of backs, or the reverse if it is inside out.
    /// </summary>
    private double Merit(Camera camera, List<Solid> solids, CancellationToken cancellation)
    {
        const int Size = 48;
        var projection = new Projection(camera with { OrthographicHeight = 2 * extent.Radius }, new(0, 0, Size, Size), extent);
        var painter = new Painter(Shading.Normals, new([], projection, extent, false), projection);
        var faces = painter.Color(new Culler(null, Shading.Normals, projection).Cull(solids, cancellation), false);
        var map = new OcclusionMap(faces, projection.Stage.Window, Size, cancellation);
        var seen = map.Pixels.Select(face => face.Polygon).ToList();
        return Math.Sqrt(Math.Abs(seen.Sum(polygon => polygon.IsFront ? 1.0 : -1)) * seen.Distinct().Count());
    }

    private Camera From(double yaw, double pitch)
    {
        var top = ((Point3)up).Unit;
        var front = (Math.Abs(top.X) < 0.9 ? ((Point3)Vector3.UnitX).Cross(top) : top.Cross(Vector3.UnitY)).Unit;
        var ((sinYaw, cosYaw), (sinPitch, cosPitch)) = (double.SinCosPi(yaw / 180), double.SinCosPi(pitch / 180));
        var level = front * cosYaw + top.Cross(front) * sinYaw;
        var back = level * cosPitch + top * sinPitch;
        return new(extent.Center + (back * (2 * extent.Radius)).ToVector(), extent.Center)
        {
            Up = (top * cosPitch - level * sinPitch).ToVector(),
        };
    }
}
