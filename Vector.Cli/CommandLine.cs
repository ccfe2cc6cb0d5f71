using System.CommandLine;
using System.CommandLine.Help;

namespace Vector.Cli;

/// <summary>The <c>vector</c> program: its commands, and how each way of ending becomes an exit status.</summary>
internal sealed class CommandLine
{
    private const string Name = "vector";

    private readonly Dictionary<Command, ISubcommand> subcommands = [];
    private readonly Command root = new(Name, "Converts drawings and 3D models to SWF, SVG, PNG and PDF.")
    {
        new HelpOption(),
        new VersionOption(),
    };

    private CommandLine()
    {
        Add("convert", "Convert SVG files, or folders of them.", command => new ConvertCommand(command));
        Add("pack", "Join many drawings in one movie, as named icons or as an animation.", command => new PackCommand(command));
        Add("preview", "See the result in a browser, and again whenever the file is saved.", command => new PreviewCommand(command));
        Add("inspect", "Show what an SWF movie holds, check it, or encode it again.", command => new InspectCommand(command));
    }

    public static int Run(string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        var program = new CommandLine();

        // Response files are off, since names such as @2x.svg are common among drawings.
        var line = program.root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return program.Run(line, terminal, cancellation);
        }
        catch (UsageException wrong)
        {
            var command = line.CommandResult.Command == program.root ? Name : $"{Name} {line.CommandResult.Command.Name}";
            terminal.Error.WriteLine(Failure.Describe(wrong, Name));
            terminal.Error.WriteLine($"Run '{command} --help' for the usage.");
            return ExitStatus.WrongUsage;
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            return ExitStatus.Interrupted;
        }
        catch (Exception failure)
        {
            terminal.Error.WriteLine(Failure.Describe(failure, Name));
            return ExitStatus.Failed;
        }
    }

    private void Add(string name, string description, Func<Command, ISubcommand> declare)
    {
        var command = new Command(name, description);
        subcommands.Add(command, declare(command));
        root.Subcommands.Add(command);
    }

    private int Run(ParseResult line, Terminal terminal, CancellationToken cancellation)
    {
        if (line.Errors.Count > 0)
            throw new UsageException(line.UnmatchedTokens is [var stray, ..] ? $"'{stray}' is not understood here" : line.Errors[0].Message);

        // Only --help and --version have actions.
        return line.Action is null
            ? subcommands[line.CommandResult.Command].Run(new(line, terminal, cancellation))
            : line.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
    }
}
