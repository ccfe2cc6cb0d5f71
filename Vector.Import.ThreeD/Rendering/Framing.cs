namespace Vector.Import.ThreeD;

/// <summary>Finds where a camera must stand for everything to be just in view.</summary>
/// <param name="aspect">The stage's width over its height.</param>
/// <param name="extent">The model at its start.</param>
/// <param name="spinAxis">The direction of the line through its middle about which it spins, if it does.</param>
internal sealed class Framing(double aspect, Extent extent, Point3? spinAxis)
{
    /// <summary>The share of the stage that the model fills.</summary>
    private const double Fill = 0.9;

    /// <summary>Moves the camera without turning it. An orthographic height of 0 is chosen to fit as well.</summary>
    public Camera Fit(Camera camera, IEnumerable<Solid> solids)
    {
        var (right, up, forward) = camera.Axes;
        var rise = camera.OrthographicHeight is null ? Math.Tan(double.DegreesToRadians(camera.FieldOfView) / 2) * Fill : 0;
        var (run, back) = (rise * aspect, forward * -1);

        // Each side of the view is slid in until it touches the model.
        var reaches = Reaches(
            solids, [right + back * run, right * -1 + back * run, up + back * rise, up * -1 + back * rise, back]);
        var (halfWidth, halfHeight) = ((reaches[0] + reaches[1]) / 2, (reaches[2] + reaches[3]) / 2);
        var distance = Math.Max(reaches[4] + extent.Radius / 2, rise == 0 ? 0 : Math.Max(halfWidth / run, halfHeight / rise));
        var target = extent.Center + right * (reaches[0] - halfWidth) + up * (reaches[2] - halfHeight);
        var height = Math.Max(2 * Math.Max(halfHeight, halfWidth / aspect) / Fill, extent.Radius * 1e-6);
        return camera with
        {
            Eye = (target + back * distance).ToVector(),
            Target = (target + back * (distance - extent.Radius * 2)).ToVector(),
            OrthographicHeight = camera.OrthographicHeight == 0 ? height : camera.OrthographicHeight,
        };
    }

    /// <summary>How far from its middle the model ever goes in each direction.</summary>
    private double[] Reaches(IEnumerable<Solid> solids, Point3[] directions)
    {
        var reaches = Array.ConvertAll(directions, _ => double.NegativeInfinity);
        foreach (var solid in solids)
        {
            foreach (var position in solid.Positions)
            {
                for (var i = 0; i < directions.Length && Extent.IsFinite(position); i++)
                    reaches[i] = Math.Max(reaches[i], Reach((Point3)position - extent.Center, directions[i]));
            }
        }
        return Array.ConvertAll(reaches, reach => double.IsFinite(reach) ? reach : extent.Radius);
    }

    private double Reach(Point3 offset, Point3 direction) => spinAxis is { } axis
        ? offset.Dot(axis) * direction.Dot(axis) + offset.Cross(axis).Length * direction.Cross(axis).Length
        : offset.Dot(direction);
}
