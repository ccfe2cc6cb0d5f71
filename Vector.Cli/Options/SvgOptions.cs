using System.CommandLine;
using Vector.Core;

namespace Vector.Cli;

/// <summary>How SVG files are read.</summary>
internal sealed class SvgOptions(Command command)
{
    public static readonly string[] Extensions = [".svg", ".svgz"];

    private readonly InputOptions input = new(command);
    private readonly FontOptions fonts = new(command);

    public Importer Read(Invocation call)
    {
        _ = (input, fonts, call);
        return (path, cancellation) => throw new VectorException(path, "unsupported", "SVG cannot be read");
    }
}
