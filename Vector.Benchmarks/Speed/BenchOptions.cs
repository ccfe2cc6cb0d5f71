using System.CommandLine;
using Vector.Cli;
using Vector.Player;

namespace Vector.Benchmarks;

/// <summary>What every timing takes: the build to measure, and how often.</summary>
internal sealed class BenchOptions(Command command)
{
    private const int DefaultRuns = 5;

    private readonly Argument<string> vector = command.Path("VECTOR", "The vector executable to measure.");
    private readonly Argument<string[]> passed = PassedOptions.DeclareIn(command);

    private readonly Option<int?> runs = command.Integer(
        "--runs", "N", $"Timed runs of each row; {DefaultRuns} by default.", 1, 1000);

    public Bench Read(Invocation call) => new(
        Programs.Find(Path.GetFullPath(call.Get(vector)), call.Get(vector))
            ?? throw new UsageException($"there is no {call.Get(vector)}"),
        call.Get(passed),
        new(call.Get(runs) ?? DefaultRuns));
}
