using System.CommandLine;

namespace Vector.Cli;

/// <summary>How much warnings matter.</summary>
/// <param name="IsStrict">Whether a warning fails its file.</param>
/// <param name="IsQuiet">Whether only errors are printed.</param>
internal sealed record ReportSettings(bool IsStrict, bool IsQuiet);

/// <summary>The options that give <see cref="ReportSettings"/>.</summary>
internal sealed class ReportOptions(Command command)
{
    private readonly Option<bool> strict = command.Flag(
        "--strict", "Treat any warning as an error, and write nothing for that file.");

    private readonly Option<bool> quiet = DeclareQuiet(command);

    public static Option<bool> DeclareQuiet(Command command) => command.Flag("--quiet", "Print errors only.").WithAlias("-q");

    public ReportSettings Read(Invocation call) => new(call.Get(strict), call.Get(quiet));
}
