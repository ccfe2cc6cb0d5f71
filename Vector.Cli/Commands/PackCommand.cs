using System.CommandLine;

namespace Vector.Cli;

/// <summary><c>vector pack</c>: many drawings become one movie.</summary>
internal sealed class PackCommand(Command command) : ISubcommand
{
    private readonly Argument<string[]> inputs = command.Paths("INPUT", "SVG files, or folders of them.");

    private readonly Option<string?> output = command.Text(
        "--output", "OUTPUT.swf", "The movie, or - for standard output.").WithAlias("-o");

    private readonly Option<bool> animate = command.Flag(
        "--animate", "Play the files as frames, in natural order (frame2 before frame10).");

    private readonly Option<double?> frameRate = command.FrameRate();
    private readonly StageOptions stage = new(command);
    private readonly ExporterOptions exporter = new(command);
    private readonly PageOptions page = new(command);
    private readonly ReportOptions report = new(command);
    private readonly SvgOptions svg = new(command);

    public int Run(Invocation call)
    {
        var path = call.Get(output) ?? throw new UsageException("name the movie with -o OUTPUT.swf");
        var destination = new Destination(path, OutputFormat.Swf);
        var settings = new OutputSettings(destination, stage.Read(call), exporter.Read(call), report.Read(call))
        {
            Page = page.Read(call, destination),
        };
        var packer = new Packer(call, settings) { Animates = call.Get(animate), FrameRate = call.Get(frameRate) };
        var drawings = InputFinder.Find(call.Get(inputs), SvgOptions.Extensions);
        return packer.Pack(drawings, svg.Read(call), destination.CheckedFileName(path));
    }
}
