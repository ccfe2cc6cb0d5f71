using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>The light that falls on a scene.</summary>
internal sealed class Lighting
{
    private readonly Light[] lights;
    private readonly Projection projection;
    private readonly Extent extent;

    /// <param name="lights">With none, one shines from the camera's right, and a little from above.</param>
    /// <param name="projection">The point of view.</param>
    /// <param name="extent">The model.</param>
    /// <param name="areParallel">Whether omni lights become parallel ones that shine towards the model's middle.</param>
    public Lighting(ValueList<Light> lights, Projection projection, Extent extent, bool areParallel)
    {
        (this.projection, this.extent) = (projection, extent);
        var fromRight = Light.Parallel((projection.Forward * 0.85 - projection.Right * 0.4 - projection.Up * 0.35).ToVector());
        this.lights = lights.Count == 0 ? [fromRight] : [.. areParallel ? lights.Select(MadeParallel) : lights];

        Light MadeParallel(Light light) => light with { Direction = light.Direction ?? extent.Center - light.Position };
    }

    /// <summary>A colour in some light, with the surface's ambiance.</summary>
    public static Color Shade(Color color, Surface surface, Vector3 light)
    {
        var lit = Vector3.Lerp(light, Vector3.One, (float)Math.Clamp(surface.Ambiance / 100, 0, 1));
        return (color.ToVector() * new Vector4(lit, 1)).ToColor();
    }

    /// <summary>The red, green and blue light, each from 0 to 1, on a point of a surface with the given unit normal.</summary>
    public Vector3 At(Vector3 position, Point3 normal)
    {
        var sum = Vector3.Zero;
        foreach (var light in lights)
        {
            Point3 towardsLight = -light.Direction ?? light.Position - position ?? default;
            if (normal.Dot(towardsLight.Unit) is > 0 and var facing)
                sum += light.Color.ToVector().AsVector3() * (float)(facing * light.Intensity / 100);
        }
        return Vector3.Clamp(sum, Vector3.Zero, Vector3.One);
    }

    /// <summary>
    /// The gradient that stands for a surface's specularity, in pixels; null if it has none or its light is behind the camera.
    /// </summary>
    public Gradient? HighlightOn(Surface surface, Color diffuse)
    {
        // Without a position, the highlight lies this many radii from the model's middle: where it would on a ball.
        const double Offset = 0.5;
        var light = (surface.SpecularLight is { } name ? Names.Find(lights, name, other => other.Name) : null) ?? lights[0];
        var shine = ((Point3)light.Direction.GetValueOrDefault()).Unit;
        var view = projection.ToView(light.Position ?? extent.Center - (shine * (extent.Radius * Offset)).ToVector());
        var falloff = (light.Falloff ?? 2 * extent.Radius) * projection.ScaleAt(view) * projection.Stage.Unit;
        var radius = surface.SpecularSize / 100 * falloff;
        var center = projection.ToScreen(view).Flat * projection.Stage.Unit;
        var onStage = new Transform(radius * light.Scale.X, 0, 0, radius * light.Scale.Y, center.X, center.Y);
        if (!(radius > 0) || !onStage.IsInvertible)
            return null;
        var hotSpot = new GradientStop(
            Math.Clamp(surface.SpecularIntensity / 100, 0, 1), surface.SpecularColor with { A = diffuse.A });
        return new(GradientShape.Radial, onStage, [hotSpot, new(1, diffuse)]);
    }
}
