using System.Numerics;
using Vector.Core;
using Vector.Import.ThreeD;

namespace Vector.Tests.ThreeD;

/// <summary>Small scenes, and a view in which a unit is 10 pixels and the origin is at (50, 50).</summary>
internal static class Props
{
    public static readonly Color Red = new(255, 0, 0), Green = new(0, 255, 0), Blue = new(0, 0, 255);

    public static readonly RenderOptions Front = new()
    {
        Width = 100,
        Height = 100,
        Eye = new(0, 0, 20),
        Target = Vector3.Zero,
        OrthographicHeight = 10,
    };

    public static readonly RenderOptions Flat = Front with { Shading = Shading.Flat };

    public static Part Polygon(Color color, params Vector3[] corners) =>
        new(Mesh.FromPolygons(corners, [[.. Enumerable.Range(0, corners.Length)]]), new() { Diffuse = color, Ambiance = 0 });

    /// <summary>A square that faces the camera.</summary>
    public static Part Square(Color color, float half = 2, float x = 0, float z = 0) =>
        Polygon(color, new(x - half, -half, z), new(x + half, -half, z), new(x + half, half, z), new(x - half, half, z));

    public static Part Cube(Color color, float half = 2)
    {
        Vector3[] corners =
            [.. Enumerable.Range(0, 8).Select(i => new Vector3(i & 1, (i >> 1) & 1, i >> 2) * 2 * half - new Vector3(half))];
        var mesh = Mesh.FromPolygons(
            corners, [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]]);
        return new(mesh, new() { Diffuse = color });
    }

    /// <summary>An octahedron whose normals are those of the ball around it.</summary>
    public static Part Ball(Color color, float radius = 4)
    {
        Vector3[] axes = [Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ, -Vector3.UnitX, -Vector3.UnitY, -Vector3.UnitZ];
        int[][] faces = [[0, 1, 2], [1, 3, 2], [3, 4, 2], [4, 0, 2], [1, 0, 5], [3, 1, 5], [4, 3, 5], [0, 4, 5]];
        return new(Mesh.FromPolygons([.. axes.Select(axis => axis * radius)], faces, axes), new() { Diffuse = color });
    }

    public static Part With(this Part part, Func<Surface, Surface> change) => part with { Surface = change(part.Surface) };

    public static Part Turned(this Part part, float yaw, float pitch = 0) => part with
    {
        Transform = part.Transform * Matrix4x4.CreateRotationY(float.DegreesToRadians(yaw)) * Matrix4x4.CreateRotationX(
            float.DegreesToRadians(pitch)),
    };

    public static Part Moved(this Part part, double x, double y = 0, double z = 0) =>
        part with { Transform = part.Transform * Matrix4x4.CreateTranslation((float)x, (float)y, (float)z) };

    public static Document Render(RenderOptions options, params ValueList<Part> parts) =>
        ModelImporter.Render(new Scene(parts), options).Document;

    public static PlanarMap MapOf(Document document) => Assert.IsType<PlanarMap>(Assert.Single(document.Frames[0].Layers));

    /// <summary>The colour seen at a point of the scene's xy plane, in the <see cref="Front"/> view.</summary>
    public static Color At(this Document document, double x = 0, double y = 0, int frame = 1) =>
        Look.InSkia(document, frame).ColorAt((int)(50 + x * 10), (int)(50 - y * 10));

    public static void AssertNear(Color expected, Color actual, int within = 2) => Assert.True(
        Math.Abs(expected.R - actual.R) <= within && Math.Abs(expected.G - actual.G) <= within
            && Math.Abs(expected.B - actual.B) <= within,
        $"Expected {expected}, but found {actual}.");
}
