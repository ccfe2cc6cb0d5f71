using System.Numerics;
using System.Runtime.CompilerServices;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>A part as flat polygons, with their vertices in the scene's space.</summary>
internal sealed record Solid(Part Part, Mesh Mesh, Vector3[] Positions)
{
    /// <summary>Whether it looks the same in every frame.</summary>
    public bool IsStill { get; init; }
}

/// <summary>The first stage: poses each part, cuts its curved faces into polygons, and puts it in place.</summary>
internal sealed class Tessellator(RenderOptions options, DiagnosticLog log, CancellationToken cancellation)
{
    /// <summary>A rigid mesh is cut once for all frames, and forgotten when the scene no longer holds it.</summary>
    private readonly ConditionalWeakTable<Mesh, Mesh> rigidMeshes = [];

    public List<Solid> Tessellate(IEnumerable<Part> parts)
    {
        // All are counted before any is placed, because one mesh used many times is small in a file.
        var triangles = 0L;
        List<(Part Part, Mesh Mesh)> meshes = [];
        foreach (var part in parts)
        {
            cancellation.ThrowIfCancellationRequested();
            var mesh = part.Pose is { } pose ? Subdivide(pose.Apply(part.Mesh)) : rigidMeshes.GetValue(part.Mesh, Subdivide);
            RequireWithinLimit(triangles += mesh.TriangleCount);
            meshes.Add((part, mesh));
        }
        return meshes.ConvertAll(found => new Solid(found.Part, found.Mesh, Place(found.Mesh.Positions, found.Part.Transform)));
    }

    private static Vector3[] Place(Vector3[] positions, Matrix4x4 transform) =>
        transform.IsIdentity ? positions : Array.ConvertAll(positions, position => Vector3.Transform(position, transform));

    private Mesh Subdivide(Mesh mesh)
    {
        if (mesh.IsPatches)
            return Cut(mesh.Positions.Chunk(Mesh.PatchPoints).Select(points => QuadPatch.Through(points)));
        if (options.Subdivision is null or Subdivision.One)
            return mesh;
        if (mesh.Normals is { } normals)
            return Cut(new CurvedMesh(mesh, normals).Patches);
        log.Warn(
            "not-subdivided", "a mesh without vertex normals is not subdivided; export it with smooth normals to round it off");
        return mesh;
    }

    private Mesh Cut(IEnumerable<Patch> patches)
    {
        int? steps = options.Subdivision switch
        {
            Subdivision.One => 1,
            Subdivision.Four => 2,
            Subdivision.Sixteen => 4,
            _ => null,
        };
        var triangles = 0L;
        foreach (var patch in patches)
            RequireWithinLimit(triangles += patch.CountTriangles(steps));
        var mesh = new MeshBuilder(cancellation);
        foreach (var patch in patches)
            patch.Cut(steps, mesh);
        return mesh.Build();
    }

    private void RequireWithinLimit(long triangles)
    {
        if (triangles > options.Limits.Triangles)
            throw InputLimits.Exceeded(log.File, "triangles", options.Limits.Triangles);
    }
}
