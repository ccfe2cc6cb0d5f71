namespace Vector.Cli;

/// <summary>The <c>vector</c> program.</summary>
internal sealed class CommandLine : CommandSet
{
    private CommandLine()
        : base("vector", "Converts drawings and 3D models to SWF, SVG, PNG and PDF.")
    {
        Add("convert", "Convert SVG files, or folders of them.", command => new ConvertCommand(command));
        Add("render", "Render 3D models and their animation.", command => new RenderCommand(command));
        Add("pack", "Join many drawings in one movie, as named icons or as an animation.", command => new PackCommand(command));
        Add("preview", "See the result in a browser, again each time the file is saved.", command => new PreviewCommand(command));
        Add("inspect", "Show what an SWF movie holds, check it, or encode it again.", command => new InspectCommand(command));
    }

    public static int Run(string[] arguments, Terminal terminal, CancellationToken cancellation) =>
        new CommandLine().Execute(arguments, terminal, cancellation);
}
