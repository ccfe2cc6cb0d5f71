using System.CommandLine;
using Vector.Cli;
using Vector.Swf;

namespace Vector.Benchmarks;

/// <summary>Renders an animation, stills of growing size, and turntables of growing length, all at 512 pixels.</summary>
internal sealed class ModelsCommand(Command command) : ISubcommand
{
    private const string Side = "512";
    private const int TurntableTriangles = 2_000;

    private static readonly int[] StillTriangles = [10_000, 100_000, 1_000_000];
    private static readonly int[] TurntableFrames = [24, 240, 2_400];

    private readonly BenchOptions options = new(command);
    private readonly Option<string?> model = command.Text("--model", "FILE", "An animated model, for a row of its own.");
    private readonly Option<string?> clip = command.Text("--clip", "NAME", "Which of its animations.");

    public int Run(Invocation call)
    {
        using var bench = options.Read(call);
        var table = new Table(call.Terminal.Out, "Work", "Frames", "Whole process", "A frame");
        if (call.Get(model) is { } path)
            Render(Path.GetFileName(path), call.Get(clip) is { } name ? [path, "--clip", name] : [path]);
        foreach (var triangles in StillTriangles)
            Render($"A still of {triangles:N0} triangles", Knot(triangles));
        foreach (var frames in TurntableFrames)
            Render($"A turntable of {TurntableTriangles:N0} triangles", Knot(TurntableTriangles), "--turntable", $"{frames}");
        return ExitStatus.Success;

        string Knot(int triangles) => bench.Folder.Write("knot.obj", GeneratedModels.Knot(triangles));

        void Render(string title, params string[] arguments)
        {
            var cost = bench.Measure(["render", .. arguments, "-o", bench.Folder["out.swf"], "--width", Side, "--height", Side]);
            using var movie = File.OpenRead(bench.Folder["out.swf"]);
            var frames = SwfMovie.Read(movie).FrameCount;
            table.Add(title, $"{frames:N0}", $"{cost}", $"{cost.Time.TotalMilliseconds / frames:N1} ms");
        }
    }
}
