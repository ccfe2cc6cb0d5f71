using System.CommandLine;
using Vector.Import.Svg;

namespace Vector.Cli;

/// <summary>How SVG files are read.</summary>
internal sealed class SvgOptions(Command command)
{
    public static readonly string[] Extensions = [".svg", ".svgz"];

    private readonly InputOptions input = new(command);
    private readonly FontOptions fonts = new(command);

    private readonly Option<bool> noButtons = command.Flag(
        "--no-buttons", "Treat layers named MouseOff, MouseOver and so on as plain art.");

    private readonly Option<double?> frameRate = command.FrameRate();
    private readonly Option<bool> noLoop = command.NoLoop();

    private readonly Option<double?> duration = command.Number(
        "--duration", "SECONDS", "How much of an animation to take; by default all, and one round of what repeats.", 0.001, 1e6);

    public Importer Read(Invocation call)
    {
        var options = new SvgImportOptions
        {
            ResourceFolder = input.Resources(call),
            Limits = input.Limits(call),
            Fonts = fonts.Read(call),
            FindsButtons = !call.Get(noButtons),
            FrameRate = call.Get(frameRate) ?? new SvgImportOptions().FrameRate,
            Duration = call.Get(duration) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Loops = !call.Get(noLoop),
        };
        return (path, cancellation) => path == Terminal.StandardStream
            ? SvgImporter.Load(call.Terminal.Input, options with { SourceName = Input.StandardName }, cancellation)
            : SvgImporter.Load(path, options, cancellation);
    }
}
