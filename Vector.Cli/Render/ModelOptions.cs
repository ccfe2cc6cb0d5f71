using System.CommandLine;
using Vector.Import.ThreeD;

namespace Vector.Cli;

/// <summary>How 3D models are read and rendered.</summary>
internal sealed class ModelOptions(Command command)
{
    public static readonly string[] Extensions = [".glb", ".gltf", ".obj", ".stl", ".3mf", ".bpt"];

    private readonly FrameOptions frames = new(command);
    private readonly CameraOptions camera = new(command);
    private readonly StyleOptions style = new(command);
    private readonly InputOptions input = new(command);

    public string? SettingsPath(Invocation call) => style.ApplyTo(new(), call).SettingsFile;

    public Importer Read(Invocation call, StageSettings stage)
    {
        var options = new RenderOptions { ResourceFolder = input.Resources(call), Limits = input.Limits(call) };
        options = options with
        {
            Width = stage.Width ?? stage.Height ?? options.Width,
            Height = stage.Height ?? stage.Width ?? options.Height,
        };
        options = style.ApplyTo(camera.ApplyTo(frames.ApplyTo(options, call), call), call);
        return (path, cancellation) => path == Terminal.StandardStream
            ? ModelImporter.Load(call.Terminal.Input, Input.StandardName, options, cancellation)
            : ModelImporter.Load(path, options, cancellation);
    }
}
