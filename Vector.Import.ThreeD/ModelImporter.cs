using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// Renders 3D models and animation as documents. The frames are made, several at a time, as an exporter reads them,
/// so a long movie is never whole in memory.
/// </summary>
public static class ModelImporter
{
    /// <summary>Renders a glTF, GLB, OBJ, STL, 3MF or BPT file.</summary>
    /// <exception cref="VectorException">The file or its settings cannot be read, or are past a limit.</exception>
    public static ImportResult Load(string path, RenderOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        return Load(
            InputFile.Read(path, options.Limits), path, ResourceFolder.Of(path, options.ResourceFolder), options, cancellation);
    }

    /// <summary>
    /// Renders the model in a stream. Diagnostics call it <paramref name="name"/>, whose extension gives its format where the
    /// content does not. Its references reach only <see cref="RenderOptions.ResourceFolder"/>.
    /// </summary>
    /// <exception cref="VectorException">The model or its settings cannot be read, or are past a limit.</exception>
    public static ImportResult Load(
        Stream input, string name, RenderOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        return Load(InputFile.Read(input, name, options.Limits), name, new(options.ResourceFolder), options, cancellation);
    }

    /// <summary>Renders a scene built in code, in which y is up.</summary>
    /// <exception cref="VectorException">It has no faces, or is past a limit.</exception>
    public static ImportResult Render(Scene scene, RenderOptions? options = null, CancellationToken cancellation = default) =>
        Render(AnimatedScene.Still(scene), options, cancellation);

    /// <summary>Renders an animation built in code, in which y is up.</summary>
    /// <exception cref="VectorException">It has no faces, or is past a limit.</exception>
    public static ImportResult Render(
        AnimatedScene animation, RenderOptions? options = null, CancellationToken cancellation = default) =>
        Render(new([animation], Vector3.UnitY), options ?? new(), new("scene"), cancellation);

    private static ImportResult Load(
        byte[] bytes, string name, ResourceFolder resources, RenderOptions options, CancellationToken cancellation)
    {
        var file = new ModelFile(bytes, resources, options.Limits, new(name), cancellation);
        return Render(DeepStack.Run(name, () => ModelFormats.Read(file)), options, file.Log, cancellation);
    }

    private static ImportResult Render(Model model, RenderOptions options, DiagnosticLog log, CancellationToken cancellation)
    {
        options.Validate();
        var clip = model.Choose(options.Clip, log);
        if (options.SettingsFile is { } settings)
            clip = SettingsReader.Read(settings, options.Limits).ApplyTo(clip, log);
        return new(new Film(clip, model.Up, options, log, cancellation).ToDocument(), log);
    }
}
