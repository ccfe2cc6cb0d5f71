using System.CommandLine;
using Vector.Import.Svg;

namespace Vector.Cli;

/// <summary>How SVG files are read.</summary>
internal sealed class SvgOptions(Command command)
{
    public static readonly string[] Extensions = [".svg", ".svgz"];

    private readonly InputOptions input = new(command);
    private readonly FontOptions fonts = new(command);

    public Importer Read(Invocation call)
    {
        var options = new SvgImportOptions
        {
            ResourceFolder = input.Resources(call),
            Limits = input.Limits(call),
            Fonts = fonts.Read(call),
        };
        return (path, cancellation) => path == Terminal.StandardStream
            ? SvgImporter.Load(call.Terminal.Input, options with { SourceName = Input.StandardName }, cancellation)
            : SvgImporter.Load(path, options, cancellation);
    }
}
