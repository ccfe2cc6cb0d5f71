using SkiaSharp;

namespace Vector.Core;

/// <summary>The fills that Skia has no shader for, in its shading language. Each is compiled once, when first needed.</summary>
internal static class SkiaPrograms
{
    private static readonly Lazy<SKRuntimeEffect> DiamondProgram = Compile("""
        uniform shader ramp;
        half4 main(float2 p) { return ramp.eval(float2(abs(p.x) + abs(p.y), 0)); }
        """);

    private static readonly Lazy<SKRuntimeEffect> CornersProgram = Compile("""
        uniform half4 corners[4];
        half4 main(float2 p) {
            p = saturate(p);
            half4 color = mix(mix(corners[0], corners[1], p.x), mix(corners[2], corners[3], p.x), p.y);
            return color.rgb1 * color.a;
        }
        """);

    /// <summary>The diamond gradient with the colours that <paramref name="ramp"/> has from x = 0 to x = 1.</summary>
    public static SKShader? Diamond(SKShader ramp, Transform transform)
    {
        using var uniforms = new SKRuntimeEffectUniforms(DiamondProgram.Value);
        using var children = new SKRuntimeEffectChildren(DiamondProgram.Value) { ["ramp"] = ramp };
        return DiamondProgram.Value.ToShader(uniforms, children, transform.ToSkia());
    }

    public static SKShader? Corners(CornerGradient fill)
    {
        Color[] corners = [fill.TopLeft, fill.TopRight, fill.BottomLeft, fill.FarColor];
        float[] channels =
            [.. corners.SelectMany(color => new[] { color.R, color.G, color.B, color.A }, (_, level) => level / 255f)];
        using var uniforms = new SKRuntimeEffectUniforms(CornersProgram.Value) { ["corners"] = channels };
        using var children = new SKRuntimeEffectChildren(CornersProgram.Value);
        return CornersProgram.Value.ToShader(uniforms, children, fill.Transform.ToSkia());
    }

    private static Lazy<SKRuntimeEffect> Compile(string source) =>
        new(() => SKRuntimeEffect.CreateShader(source, out var errors) ?? throw new InvalidOperationException(errors));
}
