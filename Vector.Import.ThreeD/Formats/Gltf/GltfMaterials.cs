using System.Numerics;
using SharpGLTF.Schema2;
using Vector.Core;
using Color = Vector.Core.Color;

namespace Vector.Import.ThreeD;

/// <summary>
/// Turns glTF's physical materials into surfaces, and its textures and vertex colours into a colour for each face.
/// </summary>
internal sealed class GltfMaterials(GltfManifest manifest, ModelFile file)
{
    /// <summary>The transparency of clear glass, which would vanish at 100 since nothing here reflects or refracts.</summary>
    private const double GlassTransparency = 60;

    private readonly Dictionary<int, Texture?> images = [];

    /// <summary>glTF's numbers for colours are in linear light.</summary>
    public static Vector4 ToSrgb(Vector4 linear) =>
        new(
            (float)LinearLight.ToSrgb(linear.X),
            (float)LinearLight.ToSrgb(linear.Y),
            (float)LinearLight.ToSrgb(linear.Z),
            linear.W);

    public static Surface SurfaceOf(MeshPrimitive primitive)
    {
        if (primitive.Material is not { } material)
            return new()
            {
                IsTwoSided = false,
                Diffuse = primitive.GetVertexAccessor("COLOR_0") is null ? Surface.DefaultColor : Color.White,
            };
        var color = ToSrgb(BaseOf(material)?.Color ?? Vector4.One);
        var transmission = material.FindChannel("Transmission")?.GetFactor("TransmissionFactor") ?? 0;
        var surface = new Surface
        {
            Name = material.Name ?? $"material{material.LogicalIndex}",
            Diffuse = color.AsVector3().ToColor(),
            Transparency = Math.Max(100 * (1 - OpacityOf(color.W, material)), transmission * GlassTransparency),
            IsTwoSided = material.DoubleSided,
        };
        if (material.Unlit)
            return surface with { Ambiance = 100 };
        return material.FindChannel("Emissive") is { Texture: null } emissive
            ? surface.Emitting(ToSrgb(emissive.Color).ToColor())
            : surface;
    }

    /// <summary>
    /// The mean colour of each triangle, given three vertices for each; null if the material alone colours them.
    /// </summary>
    public Color[]? ColorsOf(MeshPrimitive primitive, int[] corners)
    {
        var tints = primitive.GetVertexAccessor("COLOR_0")?.AsColorArray().ToArray();
        var (texture, points) = TextureOf(primitive);
        if (tints is null && texture is null)
            return null;
        var colors = new Color[corners.Length / 3];
        for (var i = 0; i < colors.Length; i++)
        {
            file.Cancellation.ThrowIfCancellationRequested();
            var (a, b, c) = (corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
            var mean = (tints is null ? Vector4.One : ToSrgb((tints[a] + tints[b] + tints[c]) / 3))
                * (texture?.MeanOver(points[a], points[b], points[c]) ?? Vector4.One);
            colors[i] = (mean with { W = OpacityOf(mean.W, primitive.Material) }).ToColor();
        }
        return colors;
    }

    private static MaterialChannel? BaseOf(Material? material) =>
        material?.FindChannel("Diffuse") ?? material?.FindChannel("BaseColor");

    private static float OpacityOf(float alpha, Material? material) => material?.Alpha switch
    {
        AlphaMode.BLEND => alpha,
        AlphaMode.MASK => alpha >= material.AlphaCutoff ? 1 : 0,
        _ => 1,
    };

    private static Spread SpreadOf(TextureWrapMode? mode) => mode switch
    {
        TextureWrapMode.CLAMP_TO_EDGE => Spread.Pad,
        TextureWrapMode.MIRRORED_REPEAT => Spread.Reflect,
        _ => Spread.Repeat,
    };

    private (Texture? Texture, Vector2[] Points) TextureOf(MeshPrimitive primitive)
    {
        if (BaseOf(primitive.Material) is not { Texture: { } source } channel)
            return (null, []);
        var set = channel.TextureTransform?.TextureCoordinateOverride ?? channel.TextureCoordinate;
        if (primitive.GetVertexAccessor($"TEXCOORD_{set}") is not { } points
            || (source.FallbackImage ?? source.PrimaryImage) is not { } image
            || Decode(image) is not { } texture)
            return (null, []);
        var transform = channel.TextureTransform?.Matrix ?? Matrix3x2.Identity;
        return (
            texture with { SpreadAcross = SpreadOf(source.Sampler?.WrapS), SpreadDown = SpreadOf(source.Sampler?.WrapT) },
            [.. points.AsVector2Array().Select(point => Vector2.Transform(point, transform))]);
    }

    private Texture? Decode(SharpGLTF.Schema2.Image image)
    {
        if (images.TryGetValue(image.LogicalIndex, out var known))
            return known;
        return images[image.LogicalIndex] = manifest.AddressOfImage(image.LogicalIndex) is { } address
            ? file.OpenTexture(file.Resources, address)
            : file.DecodeTexture(image.Content.Content.Span, image.Name ?? $"image{image.LogicalIndex}");
    }
}
