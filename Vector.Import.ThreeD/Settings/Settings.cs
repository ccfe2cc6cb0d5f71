using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>What a settings file changes.</summary>
/// <param name="File">Its name, for diagnostics.</param>
/// <param name="Surfaces">By the name of the material, or * for all.</param>
/// <param name="Lights">By name: a light of the model is changed, and any other is added.</param>
/// <param name="End">The time of its last key, to which a shorter clip is lengthened.</param>
internal sealed record Settings(
    string File,
    List<(string Name, Change<Surface> Change)> Surfaces,
    List<(string Name, Change<Light> Change)> Lights,
    double End)
{
    private const string Every = "*";

    public AnimatedScene ApplyTo(AnimatedScene clip, DiagnosticLog log)
    {
        var changed = clip with { Duration = Math.Max(clip.Duration, End), SceneAt = time => ApplyTo(clip.SceneAt(time), time) };
        Check(changed.SceneAt(0), log);
        return changed;
    }

    private static bool AreSame(string name, string? other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    private Scene ApplyTo(Scene scene, double time)
    {
        var surfaces = scene.Parts.Select(part => part.Surface).Distinct()
            .ToDictionary(surface => surface, surface => ApplyTo(surface, time));
        List<Light> lights = [.. scene.Lights];
        foreach (var (name, change) in Lights)
        {
            if (!lights.Exists(light => AreSame(name, light.Name)))
                lights.Add(new() { Name = name });
            lights = lights.ConvertAll(light => AreSame(name, light.Name) ? change(light, time) : light);
        }
        return scene with
        {
            Parts = [.. scene.Parts.Select(part => part with { Surface = surfaces[part.Surface] })],
            Lights = [.. lights],
        };
    }

    private Surface ApplyTo(Surface surface, double time) => Surfaces.Where(entry => entry.Name == Every)
        .Concat(Surfaces.Where(entry => AreSame(entry.Name, surface.Name)))
        .Aggregate(surface, (changed, entry) => entry.Change(changed, time));

    private void Check(Scene scene, DiagnosticLog log)
    {
        if (scene.Lights.FirstOrDefault(light => light is { Position: null, Direction: null }) is { } nowhere)
            throw new VectorException(
                File, "bad-setting", $"lights.{nowhere.Name} is not one of the model's, so it needs a position or a direction");
        var materials = scene.Parts.Select(part => part.Surface.Name).Distinct().ToList();
        var lights = scene.Lights.Select(light => light.Name).ToList();
        foreach (var name in Missing(Surfaces.Select(entry => entry.Name), [Every, .. materials]))
            log.Warn("unknown-surface", $"{File} sets a material '{name}' that no face has; {Names.Offer(materials)}");
        foreach (var name in Missing(scene.Parts.Select(part => part.Surface.SpecularLight), [null, .. lights]))
            log.Warn("unknown-light", $"there is no light '{name}', so the first places the highlight; {Names.Offer(lights)}");

        static IEnumerable<string?> Missing(IEnumerable<string?> wanted, string?[] known) =>
            wanted.Except(known, StringComparer.OrdinalIgnoreCase);
    }
}
