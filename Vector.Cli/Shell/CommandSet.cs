using System.CommandLine;
using System.CommandLine.Help;

namespace Vector.Cli;

/// <summary>A program made of commands. It turns each way of ending into an exit status, and never shows a stack trace.</summary>
internal abstract class CommandSet(string name, string description)
{
    private readonly Command root = new(name, description) { new HelpOption(), new VersionOption() };
    private readonly Dictionary<Command, ISubcommand> subcommands = [];

    public int Execute(string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        // Response files are off, since names such as @2x.svg are common among drawings.
        var line = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return Dispatch(new(line, terminal, cancellation));
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            return ExitStatus.Interrupted;
        }
        catch (Exception failure)
        {
            terminal.Error.WriteLine(Failure.Describe(failure, root.Name));
            if (failure is not UsageException)
                return ExitStatus.Failed;
            var command = line.CommandResult.Command;
            terminal.Error.WriteLine($"Run '{root.Name}{(command == root ? "" : $" {command.Name}")} --help' for the usage.");
            return ExitStatus.WrongUsage;
        }
    }

    protected void Add(string commandName, string summary, Func<Command, ISubcommand> declare)
    {
        var command = new Command(commandName, summary);
        subcommands.Add(command, declare(command));
        root.Subcommands.Add(command);
    }

    private int Dispatch(Invocation call)
    {
        var line = call.Line;
        if (line.Errors.Count > 0)
            throw new UsageException(Complaint(line));

        // Only --help and --version have actions.
        return line.Action is null
            ? subcommands[line.CommandResult.Command].Run(call)
            : line.Invoke(new() { Output = call.Terminal.Out, EnableDefaultExceptionHandler = false });
    }

    private string Complaint(ParseResult line) => line switch
    {
        _ when line.CommandResult.Command == root =>
            $"start with one of the commands {string.Join(", ", root.Subcommands.Select(command => command.Name))}"
            + string.Concat(line.UnmatchedTokens.Take(1).Select(stray => $", not '{stray}'")),
        { UnmatchedTokens: [var stray, ..] } => $"'{stray}' is not understood here",
        _ => line.Errors[0].Message,
    };
}
