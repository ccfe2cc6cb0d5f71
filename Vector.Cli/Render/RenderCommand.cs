using System.CommandLine;

namespace Vector.Cli;

/// <summary><c>vector render</c>: each 3D model becomes a picture or a movie.</summary>
internal sealed class RenderCommand(Command command) : ISubcommand
{
    private readonly Argument<string[]> inputs = command.Paths(
        "MODEL", "A glTF, GLB, OBJ, STL, 3MF or BPT file; several, or a folder of them; or - for standard input.");

    private readonly OutputOptions output = new(command);

    private readonly Option<long?> maxBytes = command.Parsed<long?>(
        "--max-bytes", "N", "Split the movie into parts of at most N bytes: out-1.swf, out-2.swf and so on.",
        text => Values.Number(text, 1, long.MaxValue));

    private readonly ModelOptions models = new(command);

    public int Run(Invocation call)
    {
        var settings = output.Read(call, call.Get(inputs)) with { MaxBytes = call.Get(maxBytes) };
        if (settings is { MaxBytes: not null } and not { Destination: { Format: OutputFormat.Swf, IsStream: false }, Page: null })
            throw new UsageException("--max-bytes needs an .swf file as its output, and does not go with --html");
        return new Converter(call, settings)
            .Convert(InputFinder.Find(call.Get(inputs), ModelOptions.Extensions), models.Read(call, settings.Stage));
    }
}
