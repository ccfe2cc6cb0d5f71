using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>How far each vertex, and its normal, moves when a morph is fully applied. Null where nothing moves.</summary>
internal sealed record Morph(Vector3[]? Positions, Vector3[]? Normals);

/// <summary>For each vertex, four joints and how much it follows each.</summary>
internal sealed record Influences(Vector4[] Joints, Vector4[] Weights);

/// <summary>The ways in which a mesh can bend.</summary>
internal sealed record Rig(Morph[] Morphs, Influences[] Influences);

/// <summary>A rig at one moment: the weight of each morph, and where each joint takes the vertices that follow it.</summary>
internal sealed record Pose(Rig Rig, ValueList<float> Weights, ValueList<Matrix4x4> Joints)
{
    public bool IsMirrored => Joints.Count > 0 && Joints[0].GetDeterminant() < 0;

    public Mesh Apply(Mesh mesh)
    {
        var (positions, normals) = (mesh.Positions.ToArray(), mesh.Normals?.ToArray());
        foreach (var (morph, weight) in Rig.Morphs.Zip(Weights).Where(pair => pair.Second != 0))
        {
            Add(positions, morph.Positions, weight);
            Add(normals, morph.Normals, weight);
        }
        for (var vertex = 0; Joints.Count > 0 && vertex < positions.Length; vertex++)
        {
            var blend = BlendOfJoints(vertex);
            positions[vertex] = Vector3.Transform(positions[vertex], blend);
            normals?[vertex] = Vector3.TransformNormal(normals[vertex], blend);
        }
        return mesh.With(positions, normals);
    }

    private static void Add(Vector3[]? values, Vector3[]? offsets, float weight)
    {
        for (var i = 0; values is not null && offsets is not null && i < values.Length; i++)
            values[i] += offsets[i] * weight;
    }

    private Matrix4x4 BlendOfJoints(int vertex)
    {
        var (blend, total) = (default(Matrix4x4), 0f);
        foreach (var (joints, weights) in Rig.Influences)
        {
            for (var i = 0; i < 4; i++)
            {
                var (joint, weight) = ((int)joints[vertex][i], weights[vertex][i]);
                if (weight > 0 && joint >= 0 && joint < Joints.Count)
                    (blend, total) = (blend + Joints[joint] * weight, total + weight);
            }
        }
        return total > 0 ? blend * (1 / total) : Joints[0];
    }
}
