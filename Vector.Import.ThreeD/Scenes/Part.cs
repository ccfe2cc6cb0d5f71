using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>A mesh with a surface, somewhere in a scene. A part that is equal in every frame of a movie is stored once.</summary>
public sealed record Part(Mesh Mesh, Surface Surface)
{
    /// <summary>Maps the mesh's space to the scene's.</summary>
    public Matrix4x4 Transform { get; init; } = Matrix4x4.Identity;

    /// <summary>What bends the mesh before it is transformed, if anything.</summary>
    internal Pose? Pose { get; init; }

    internal Color[]? MeshColors => Surface.OverridesMeshColors ? null : Mesh.Colors;

    internal bool IsMirrored => Transform.GetDeterminant() < 0 != Pose is { IsMirrored: true };

    internal bool MayBeTranslucent => Surface is not { Transparency: <= 0, Density: >= 100, Diffuse.IsOpaque: true }
        || (MeshColors is { } colors && Array.Exists(colors, color => !color.IsOpaque));
}
