namespace Vector.Core;

/// <summary>Lights a surface whose height is the input's alpha.</summary>
/// <param name="Light">Where the light comes from.</param>
/// <param name="Color">The light's colour.</param>
/// <param name="SurfaceScale">The height of opaque parts, in pixels of the output.</param>
/// <param name="Reflectance">The share of the light that the surface gives back.</param>
/// <param name="Shininess">The exponent of a specular highlight; null for diffuse light.</param>
internal sealed record LightingEffect(Light Light, Color Color, double SurfaceScale, double Reflectance, double? Shininess)
    : FilterEffect
{
    public override double Cost => 12;

    public override Rect Ink(Rect[] inputs) => Rect.Everything;

    public override Rect Reads(Rect wanted) => wanted.Inflated(1);

    public override LightingEffect Transformed(Transform upright) => this with { Light = Light.Transformed(upright) };
}

/// <summary>A point above the drawing.</summary>
internal readonly record struct LightPosition(Point Point, double Height)
{
    public LightPosition Transformed(Transform upright) =>
        new(upright.Apply(Point), Height * new Point(upright.A, upright.D).Length / Math.Sqrt(2));
}

/// <summary>A source of light.</summary>
internal abstract record Light
{
    public abstract Light Transformed(Transform upright);
}

/// <summary>Parallel rays. The angles are degrees: clockwise from the x axis, and up from the drawing.</summary>
internal sealed record DistantLight(double Azimuth, double Elevation) : Light
{
    public override Light Transformed(Transform upright) => this;
}

/// <summary>Rays in every direction from one point.</summary>
internal sealed record PointLight(LightPosition Position) : Light
{
    public override Light Transformed(Transform upright) => new PointLight(Position.Transformed(upright));
}

/// <summary>
/// A beam that fades from its axis by the power <paramref name="Focus"/>, and ends <paramref name="ConeAngle"/> degrees from it.
/// </summary>
internal sealed record SpotLight(LightPosition Position, LightPosition Target, double Focus, double ConeAngle) : Light
{
    public override Light Transformed(Transform upright) =>
        this with { Position = Position.Transformed(upright), Target = Target.Transformed(upright) };
}
