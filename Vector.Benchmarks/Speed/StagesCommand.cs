using System.CommandLine;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Vector.Cli;
using Vector.Core;
using Vector.Export.Flash;
using Vector.Import.Svg;

namespace Vector.Benchmarks;

/// <summary>Runs <see cref="Stages"/> on one drawing.</summary>
internal sealed class StagesCommand(Command command) : ISubcommand
{
    private readonly Argument<string> drawing = command.Path("DRAWING", "An SVG file.");

    public int Run(Invocation call)
    {
        var inProcess = BenchmarkDotNet.Jobs.Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance);
        Environment.SetEnvironmentVariable(Stages.PathVariable, call.Get(drawing));
        var summary = BenchmarkRunner.Run<Stages>(DefaultConfig.Instance.AddJob(inProcess));
        var succeeded = summary.Reports is { Length: > 0 } reports && reports.All(report => report.Success);
        return succeeded ? ExitStatus.Success : ExitStatus.Failed;
    }
}

/// <summary>The library's steps once warm, without the cost of starting a process.</summary>
[MemoryDiagnoser]
public class Stages
{
    /// <summary>BenchmarkDotNet constructs this class itself, so the drawing's path reaches it through the environment.</summary>
    internal const string PathVariable = "VECTOR_BENCHMARK_DRAWING";

    private readonly string path = Environment.GetEnvironmentVariable(PathVariable) ?? "";
    private readonly Document document;

    /// <summary>Reads the drawing that the exporters are given.</summary>
    public Stages() => document = Import();

    /// <summary>From the file to the tree.</summary>
    [Benchmark]
    public Document Import() => SvgImporter.Load(path).Document;

    /// <summary>From the tree to a compressed movie.</summary>
    [Benchmark]
    public IReadOnlyList<Diagnostic> ExportSwf() => FlashExporter.Save(document, Stream.Null);

    /// <summary>From the tree to an image.</summary>
    [Benchmark]
    public IReadOnlyList<Diagnostic> ExportPng() => PngExporter.Save(document, Stream.Null);
}
