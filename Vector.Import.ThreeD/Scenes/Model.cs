using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>What a file holds.</summary>
/// <param name="Clips">At least one; a still model has one of no length and no name.</param>
/// <param name="Up">The direction that is up by the conventions of its format.</param>
internal sealed record Model(IReadOnlyList<AnimatedScene> Clips, Vector3 Up)
{
    public static Model Still(IEnumerable<Part> parts, Vector3 up) => new([AnimatedScene.Still(new([.. parts]))], up);

    /// <summary>The clip with the given name; by default the first.</summary>
    public AnimatedScene Choose(string? name, DiagnosticLog log) => name is null
        ? Clips[0]
        : Names.Find(Clips, name, clip => clip.Name)
            ?? throw log.Error("unknown-clip", $"there is no clip '{name}'; {Names.Offer(Clips.Select(clip => clip.Name))}");
}
