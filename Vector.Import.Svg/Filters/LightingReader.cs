using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads <c>feDiffuseLighting</c> and <c>feSpecularLighting</c>.</summary>
internal static class LightingReader
{
    private const double MostShininess = 128;
    private const double WidestCone = 90;

    /// <summary>Null if the primitive has no light.</summary>
    public static LightingEffect? Read(Primitive primitive)
    {
        if (primitive.Children.Select(LightOf).FirstOrDefault(light => light is not null) is not { } light)
            return null;
        var isSpecular = primitive.Name == "feSpecularLighting";
        var style = primitive.Scope.Style;
        return new(
            light,
            style.Get(Properties.LightingColor).In(style) with { A = 255 },
            primitive.Number("surfaceScale") ?? 1,
            Math.Max(0, primitive.Number(isSpecular ? "specularConstant" : "diffuseConstant") ?? 1),
            isSpecular ? Math.Clamp(primitive.Number("specularExponent") ?? 1, 1, MostShininess) : null);
    }

    private static Light? LightOf(Primitive light) => light.Name switch
    {
        "feDistantLight" => new DistantLight(light.Number("azimuth") ?? 0, light.Number("elevation") ?? 0),
        "fePointLight" => new PointLight(Position(light, "x", "y", "z")),
        "feSpotLight" => new SpotLight(
            Position(light, "x", "y", "z"),
            Position(light, "pointsAtX", "pointsAtY", "pointsAtZ"),
            light.Number("specularExponent") is > 0 and var focus ? focus : 1,
            Math.Min(Math.Abs(light.Number("limitingConeAngle") ?? WidestCone), WidestCone)),
        _ => null,
    };

    private static LightPosition Position(Primitive light, string x, string y, string z) =>
        new LightPosition(new(light.Number(x) ?? 0, light.Number(y) ?? 0), light.Number(z) ?? 0)
            .Transformed(light.Units.ToUserSpace);
}
