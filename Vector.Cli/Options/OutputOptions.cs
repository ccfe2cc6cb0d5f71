using System.CommandLine;

namespace Vector.Cli;

/// <summary>The options of every command that writes a document: where, in what format, how, and what to say about it.</summary>
internal sealed class OutputOptions(Command command)
{
    private readonly Option<string?> path = command.Text(
        "--output", "OUTPUT", "A file, a folder, or - for standard output; by default beside the input. {n} numbers the frames.")
        .WithAlias("-o");

    private readonly Option<OutputFormat?> format = command.Choice<OutputFormat>(
        "--to", "The format; by default that of the output's extension, or else swf.");

    private readonly StageOptions stage = new(command);
    private readonly ExporterOptions exporter = new(command);
    private readonly PageOptions page = new(command);
    private readonly ReportOptions report = new(command);

    public OutputSettings Read(Invocation call, string[] inputs)
    {
        var fallback = inputs is [Terminal.StandardStream] ? Terminal.StandardStream : null;
        var destination = new Destination(call.Get(path) ?? fallback, call.Get(format));
        return new(destination, stage.Read(call), exporter.Read(call), report.Read(call)) { Page = page.Read(call, destination) };
    }
}
