using System.CommandLine;

namespace Vector.Cli;

/// <summary>Whether a movie gets a web page, and where that finds the player.</summary>
internal sealed class PageOptions(Command command)
{
    private readonly Option<bool> html = command.Flag(
        "--html", "Also write a web page, beside the movie, that plays it in Ruffle.");

    private readonly Option<RuffleFolder?> ruffle = DeclareRuffle(command);

    public static Option<RuffleFolder?> DeclareRuffle(Command command) => command.Parsed<RuffleFolder?>(
        "--ruffle", "DIR", "A self-hosted Ruffle for the page to load; by default it loads the public one.",
        text => new RuffleFolder(text) is var folder && File.Exists(folder.Script)
            ? folder
            : throw new FormatException("a folder with ruffle.js"));

    public MoviePage? Read(Invocation call, Destination destination)
    {
        if (!call.Get(html))
            return call.Get(ruffle) is null ? null : throw new UsageException("--ruffle has no effect without --html");
        return destination is { Format: OutputFormat.Swf, IsStream: false }
            ? new(call.Get(ruffle))
            : throw new UsageException("--html needs an SWF file as the output");
    }
}
