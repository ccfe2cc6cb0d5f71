using System.Numerics;

namespace Vector.Benchmarks;

/// <summary>Models of any size, always the same.</summary>
internal static class GeneratedModels
{
    private const int RingsPerSide = 10;
    private const float TubeRadius = 0.45f;

    /// <summary>An OBJ file of a tube tied in a trefoil, which hides parts of itself from every side.</summary>
    public static string Knot(int triangles)
    {
        // The nearest count of sides that divides evenly, so that the number of triangles is exact.
        var sides = Enumerable.Range(3, (int)Math.Sqrt(triangles / 2 / RingsPerSide)).Last(count => triangles / 2 % count == 0);
        var rings = triangles / 2 / sides;
        int Index(int ring, int side) => ring % rings * sides + side % sides + 1;

        var grid = Enumerable.Range(0, rings * sides).Select(index => (Ring: index / sides, Side: index % sides)).ToList();
        var vertices = grid.Select(at => OnTube(MathF.Tau * at.Ring / rings, MathF.Tau * at.Side / sides));
        var faces = grid.Select(at =>
            $"f {Index(at.Ring, at.Side)} {Index(at.Ring, at.Side + 1)} {Index(at.Ring + 1, at.Side + 1)}\n"
            + $"f {Index(at.Ring, at.Side)} {Index(at.Ring + 1, at.Side + 1)} {Index(at.Ring + 1, at.Side)}");
        return string.Join('\n', vertices.Select(vertex => $"v {vertex.X} {vertex.Y} {vertex.Z}").Concat(faces));
    }

    private static Vector3 OnTube(float along, float around)
    {
        const float Step = 0.001f;
        var forward = Vector3.Normalize(OnTrefoil(along + Step) - OnTrefoil(along - Step));
        var right = Vector3.Normalize(Vector3.Cross(forward, Vector3.UnitZ));
        return OnTrefoil(along) + (right * MathF.Cos(around) + Vector3.Cross(forward, right) * MathF.Sin(around)) * TubeRadius;
    }

    private static Vector3 OnTrefoil(float angle) =>
        new(MathF.Sin(angle) + 2 * MathF.Sin(2 * angle), MathF.Cos(angle) - 2 * MathF.Cos(2 * angle), -MathF.Sin(3 * angle));
}
