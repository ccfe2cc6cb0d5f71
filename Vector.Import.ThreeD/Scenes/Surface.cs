using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>How a part looks. Amounts are percentages.</summary>
public sealed record Surface
{
    internal static Color DefaultColor { get; } = Color.FromRgb(0xC4CEDC);

    /// <summary>The material's name, by which a settings file finds it.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// The colour in full light, which darkens to black; by default a pale grey-blue. Its alpha adds to the transparency.
    /// </summary>
    public Color Diffuse { get; init; } = DefaultColor;

    /// <summary>From 0, lit only by the lights, to 100, always fully lit; 35 by default.</summary>
    public double Ambiance { get; init; } = 35;

    /// <summary>From 0, the default, to 100. Transparent faces hide nothing and are never culled.</summary>
    public double Transparency { get; init; }

    /// <summary>
    /// At 100, the default, every face has the full transparency. At 0 a face seen head-on is clear, and takes that
    /// transparency as it turns away. It does nothing in flat shading.
    /// </summary>
    public double Density { get; init; } = 100;

    /// <summary>
    /// The line around each polygon, or in flat shading around each merged shape, if any. Its ends and joins are round.
    /// </summary>
    public Stroke? Wireframe
    {
        get;
        init => field = value is { Width: > 0 } ? value with { Cap = LineCap.Round, Join = LineJoin.Round } : null;
    }

    /// <summary>The colour at the middle of the highlight; white by default.</summary>
    public Color SpecularColor { get; init; } = Color.White;

    /// <summary>In flat shading, the highlight's radius as a share of its light's falloff; by default 0, for none.</summary>
    public double SpecularSize { get; init; }

    /// <summary>The share of that radius that is wholly the specular colour; 0 by default.</summary>
    public double SpecularIntensity { get; init; }

    /// <summary>The name of the light on which the highlight is centred; by default the first light.</summary>
    public string? SpecularLight { get; init; }

    /// <summary>Whether faces are seen from behind as well, as they are by default.</summary>
    public bool IsTwoSided { get; init; } = true;

    /// <summary>Whether <see cref="Diffuse"/> takes the place of the mesh's own colours, rather than multiplying them.</summary>
    internal bool OverridesMeshColors { get; init; }

    /// <summary>The surface as it looks when it gives off light: no darker than that light.</summary>
    internal Surface Emitting(Color light) => this with
    {
        Diffuse = new(Math.Max(Diffuse.R, light.R), Math.Max(Diffuse.G, light.G), Math.Max(Diffuse.B, light.B)),
        Ambiance = double.Lerp(Ambiance, 100, Math.Max(light.R, Math.Max(light.G, light.B)) / 255.0),
    };
}
