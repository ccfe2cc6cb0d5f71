using System.CommandLine;
using Vector.Cli;

namespace Vector.Benchmarks;

/// <summary>Converts each kind of input at two sizes, which shows any cost that grows faster than its input.</summary>
internal sealed class ScalingCommand(Command command) : ISubcommand
{
    private const int Factor = 10;

    /// <summary>The smaller counts are large enough that starting the process is not most of their time.</summary>
    private static readonly (string Name, int Count, Func<int, string> Generate)[] Kinds =
    [
        ("paths", 10_000, GeneratedDrawings.Paths),
        ("`use` elements", 10_000, GeneratedDrawings.Uses),
        ("CSS classes", 10_000, GeneratedDrawings.Classes),
        ("glyphs", 20_000, GeneratedDrawings.Glyphs),
        ("buttons", 1_000, GeneratedDrawings.Buttons),
        ("frames", 1_200, GeneratedDrawings.Frames),
    ];

    private readonly BenchOptions options = new(command);

    public int Run(Invocation call)
    {
        using var bench = options.Read(call);
        Cost Convert(string svg) => bench.Measure("convert", bench.Folder.Write("drawing.svg", svg));

        var table = new Table(call.Terminal.Out, "Input", "Once", "Ten times", "Time", "Memory");
        foreach (var (name, count, generate) in Kinds)
        {
            var (small, large) = (Convert(generate(count)), Convert(generate(count * Factor)));
            table.Add($"{count:N0} {name}", $"{small}", $"{large}", large.TimeRatioTo(small), large.MemoryRatioTo(small));
        }
        return ExitStatus.Success;
    }
}
