using System.CommandLine;
using Vector.Cli;
using Vector.Player;

namespace Vector.Benchmarks;

/// <summary>Converts the same drawings to SWF with Vector and to PDF with librsvg.</summary>
internal sealed class SpeedCommand(Command command) : ISubcommand
{
    private const int ManyPaths = 100_000;

    private readonly BenchOptions options = new(command);

    private readonly Option<Batch[]> batches = command.Repeated(
        "--batch", "DIR,DIR...[@PIXELS]", "A row for these folders, scaled to fit if a size follows.", Batch.Parse);

    public int Run(Invocation call)
    {
        var rsvg = Programs.Find("rsvg-convert")
            ?? throw new IOException("rsvg-convert is not installed; Debian has it in librsvg2-bin");
        using var bench = options.Read(call);
        var icon = bench.Folder.Write("icon.svg", GeneratedDrawings.Icon);
        var large = bench.Folder.Write("large.svg", GeneratedDrawings.Paths(ManyPaths));

        var table = new Table(call.Terminal.Out, "Work", "rsvg-convert", "Vector", "Time");
        foreach (var batch in call.Get(batches))
            Compare(batch.Title, batch);
        Compare("One small icon", new([icon], null));
        Compare($"{ManyPaths:N0} paths ({new FileInfo(large).Length / 1e6:0} MB)", new([large], null));
        return ExitStatus.Success;

        void Compare(string title, Batch batch)
        {
            string[] fit = batch.Size is { } size ? ["--width", $"{size}", "--height", $"{size}"] : [];
            string[] ToPdf(Input drawing, int index) =>
                [rsvg, "--format", "pdf", "--keep-aspect-ratio", .. fit, "--output", bench.Folder[$"{index}.pdf"], drawing.Path];

            var baseline = bench.Meter.Measure([.. batch.Drawings.Select(ToPdf)]);
            var ours = bench.Measure(["convert", .. batch.Paths, "-o", bench.Folder["out"], .. fit]);
            table.Add(title, $"{baseline}", $"{ours}", ours.TimeRatioTo(baseline));
        }
    }

    private sealed record Batch(string[] Paths, int? Size)
    {
        public List<Input> Drawings => InputFinder.Find(Paths, SvgOptions.Extensions);

        public string Title =>
            $"{Drawings.Count:N0} drawings ({string.Join(", ", Paths.Select(path => new DirectoryInfo(path).Name))})"
            + (Size is null ? "" : $" at {Size} px");

        public static Batch Parse(string text) => text.Split('@') is [var folders, var size]
            ? Parse(folders) with { Size = Values.Number(size, 1, int.MaxValue) }
            : new([.. text.Split(',').Select(Values.Folder)], null);
    }
}
