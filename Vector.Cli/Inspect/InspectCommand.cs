using System.CommandLine;
using Vector.Core;
using Vector.Swf;

namespace Vector.Cli;

/// <summary><c>vector inspect</c>: shows what a movie holds and what is wrong with it, and can encode it again.</summary>
internal sealed class InspectCommand(Command command) : ISubcommand
{
    private const int DefaultDepth = 2;

    private readonly Argument<string> path = command.Path("MOVIE", "An SWF file, or - for standard input.");

    private readonly Option<int?> depth = command.Integer(
        "--depth", "N", "How far to open the tree: 0 the header, 1 the tags, 2 (the default) their parts, 3 edges.", 0, 100);

    private readonly Option<bool> json = command.Flag("--json", "Print JSON.");
    private readonly Option<bool> sizes = command.Flag("--sizes", "Show where the bytes go, in place of the tree.");
    private readonly Option<string?> rewrite = command.Text("--rewrite", "OUT.swf", "Decode the movie and encode it again.");

    private readonly Option<SwfCompression?> compression = command.Choice<SwfCompression>(
        "--compression", "The compression of the rewritten movie; by default the movie's own.");

    private readonly Option<int?> maxLength = command.Integer(
        "--max-length", "N", "Refuse a movie that is longer than this, uncompressed; 128 MiB by default.", 1, int.MaxValue);

    public int Run(Invocation call)
    {
        RequireSoundUsage(call);
        var input = new Input(call.Get(path));
        var workshop = new Workshop(call, new(IsStrict: false, IsQuiet: false), [input]);
        var inspection = Inspection.Of(input, call.Terminal, call.Get(maxLength) ?? SwfMovie.DefaultMaxLength);

        if (call.Get(rewrite) is null || AsksForReport(call))
            Print(inspection, call);
        workshop.Reporter.Report(inspection.Diagnostics);
        var isWritten = call.Get(rewrite) is not { } output || workshop.Attempt(
            input.DisplayName, results => results.Write(output, stream => Rewrite(inspection.Movie, stream, output, call)));
        return isWritten && inspection.IsSound ? ExitStatus.Success : ExitStatus.Failed;
    }

    private bool AsksForReport(Invocation call) => call.Get(json) || call.Get(sizes) || call.Get(depth) is not null;

    private void RequireSoundUsage(Invocation call)
    {
        if (call.Get(compression) is not null && call.Get(rewrite) is null)
            throw new UsageException("--compression goes with --rewrite");
        if (call.Get(rewrite) == Terminal.StandardStream && AsksForReport(call))
            throw new UsageException("standard output cannot take both the movie and a report");
    }

    private void Print(Inspection inspection, Invocation call)
    {
        var levels = call.Get(depth) ?? DefaultDepth;
        if (call.Get(json))
            JsonReport.Print(inspection, levels, call.Get(sizes), call.Terminal.Out);
        else if (call.Get(sizes))
            new SizeReport(inspection).Print(call.Terminal.Out);
        else
            call.Terminal.Out.WriteLine(inspection.Movie.Describe(levels + 1));
    }

    private List<Diagnostic> Rewrite(SwfMovie movie, Stream stream, string output, Invocation call)
    {
        var header = movie.Header with { Compression = call.Get(compression) ?? movie.Header.Compression };
        (movie with { Header = header }).Write(stream);
        return [.. new SwfMovie(header, []).FindProblems().Select(problem => Inspection.Describe(problem, output))];
    }
}
