using System.CommandLine;

namespace Vector.Cli;

/// <summary><c>vector convert</c>: each drawing becomes a file of another format.</summary>
internal sealed class ConvertCommand(Command command) : ISubcommand
{
    private readonly Argument<string[]> inputs = command.Paths("INPUT", "SVG files, folders of them, or - for standard input.");
    private readonly OutputOptions output = new(command);
    private readonly SvgOptions svg = new(command);

    public int Run(Invocation call)
    {
        var paths = call.Get(inputs);
        var settings = output.Read(call, paths);
        return new Converter(call, settings).Convert(InputFinder.Find(paths, SvgOptions.Extensions), svg.Read(call));
    }
}
