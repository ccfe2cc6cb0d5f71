using System.Numerics;
using SharpGLTF.Schema2;

namespace Vector.Import.ThreeD;

/// <summary>Turns each glTF mesh into parts, once however many nodes use it.</summary>
internal sealed class GltfMeshes(GltfMaterials materials, ModelFile file)
{
    private readonly Dictionary<int, Part[]> known = [];
    private long triangles;

    /// <summary>A part for each primitive. Those that can bend have a pose, with no weights or joints as yet.</summary>
    public Part[] PartsOf(SharpGLTF.Schema2.Mesh mesh) => known.TryGetValue(mesh.LogicalIndex, out var parts)
        ? parts
        : known[mesh.LogicalIndex] = [.. mesh.Primitives.Select(PartOf).OfType<Part>()];

    private Part? PartOf(MeshPrimitive primitive)
    {
        if (primitive.DrawPrimitiveType < PrimitiveType.TRIANGLES)
        {
            file.WarnOfNoFaces("points and lines");
            return null;
        }
        if (primitive.GetVertexAccessor("POSITION") is not { } positions)
            return null;
        int[] corners = [.. primitive.GetTriangleIndices().SelectMany(triangle => new[] { triangle.A, triangle.B, triangle.C })];
        file.RequireTriangles(triangles += corners.Length / 3);
        if (Array.Exists(corners, corner => corner < 0 || corner >= positions.Count))
            throw file.Malformed(
                $"a face of mesh {primitive.LogicalParent.LogicalIndex} uses a vertex that the mesh does not have");

        // Primitives may share one large list of vertices, so each keeps only those that it uses.
        int[] used = [.. corners.Distinct().Order()];
        var mesh = Mesh.FromTriangles(
            Pick(positions.AsVector3Array(), used),
            Array.ConvertAll(corners, corner => Array.BinarySearch(used, corner)),
            Vectors(primitive.GetVertexAccessor("NORMAL"), used),
            materials.ColorsOf(primitive, corners));
        var rig = RigOf(primitive, used);
        return new(mesh, GltfMaterials.SurfaceOf(primitive))
        {
            Pose = rig is { Morphs: [], Influences: [] } ? null : new(rig, [], []),
        };
    }

    private static Rig RigOf(MeshPrimitive primitive, int[] used)
    {
        var morphs = Enumerable.Range(0, primitive.MorphTargetsCount).Select(primitive.GetMorphTargetAccessors)
            .Select(target => new Morph(
                Vectors(target.GetValueOrDefault("POSITION"), used), Vectors(target.GetValueOrDefault("NORMAL"), used)));
        List<Influences> influences = [];
        while (primitive.GetVertexAccessor($"JOINTS_{influences.Count}") is { } joints
            && primitive.GetVertexAccessor($"WEIGHTS_{influences.Count}") is { } weights)
            influences.Add(new(Pick(joints.AsVector4Array(), used), Pick(weights.AsVector4Array(), used)));
        return new([.. morphs], [.. influences]);
    }

    private static Vector3[]? Vectors(Accessor? accessor, int[] used) =>
        accessor is null ? null : Pick(accessor.AsVector3Array(), used);

    private static T[] Pick<T>(IReadOnlyList<T> values, int[] used) => Array.ConvertAll(used, index => values[index]);
}
