using Vector.Cli;
using Vector.Core;
using static Vector.Tests.Cli.Drawings;

namespace Vector.Tests.Cli;

/// <summary>What happens between an importer and the disk, with importers that no file could stand in for.</summary>
public sealed class ConverterTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly CancellationTokenSource interruption = new();
    private bool isWatched;

    public void Dispose()
    {
        folder.Dispose();
        interruption.Dispose();
    }

    [Fact]
    public void Each_frame_can_have_a_numbered_file()
    {
        Convert("f-{n}.png", Colored).Succeeded();
        Assert.Equal(["f-1.png", "f-2.png", "f-3.png"], folder.Contents);
        Assert.Equal(Blue, ReadPng(folder["f-2.png"]).ColorAt(0, 0));
    }

    [Fact]
    public void One_frame_can_be_chosen()
    {
        Convert("f.png", Colored, new() { Frame = 2 }).Succeeded();
        Assert.Equal(Blue, ReadPng(folder["f.png"]).ColorAt(0, 0));
        Assert.Contains("there is no frame 4; the last is 3", Convert("f.png", Colored, new() { Frame = 4 }).Error);
    }

    [Fact]
    public void A_bug_is_one_line_without_a_stack_trace_and_leaves_no_file()
    {
        var run = Convert("f-{n}.png", index => index < 2 ? Colored(index) : throw new InvalidOperationException("oops"));
        Assert.Equal(1, run.Status);
        Assert.Matches("^model: error internal: this is a bug in Vector.*oops$", Assert.Single(run.ErrorLines));
        Assert.Empty(folder.Contents);
    }

    [Fact]
    public void Interrupting_deletes_the_partial_files_at_once()
    {
        List<int> fileCounts = [];
        Frame Interrupting(int index)
        {
            if (index == 2)
                interruption.Cancel();
            fileCounts.Add(folder.Contents.Length);
            return Colored(index);
        }

        Assert.Throws<OperationCanceledException>(() => Convert("f-{n}.png", Interrupting));
        Assert.Equal([0, 1, 0], fileCounts);
        Assert.Empty(folder.Contents);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Long_work_shows_progress_only_on_a_terminal(bool isTerminal)
    {
        isWatched = isTerminal;
        var run = Convert("a.swf", index =>
        {
            Thread.Sleep(300);
            return Colored(index);
        });
        Assert.Equal((0, isTerminal), (run.Status, run.Error.Contains("Converting")));
    }

    private static Frame Colored(int index) =>
        new(new Shape(PathData.Rectangle(new(0, 0, 4, 4))) { Fill = index == 1 ? Blue : Red });

    private Run Convert(string output, Func<int, Frame> frameAt, StageSettings? stage = null) => Run.Capturing(terminal =>
    {
        var line = new System.CommandLine.Command("test").Parse([]);
        var call = new Invocation(line, terminal with { IsWatched = isWatched }, interruption.Token);
        var settings = new OutputSettings(new(folder[output], null), stage ?? new(), new(), new(IsStrict: false, IsQuiet: false));
        var animation = new Document(4, 4, new LazyFrames(3, frameAt));
        return new Converter(call, settings).Convert([new("model")], (name, _) => new(animation, new(name)));
    });
}
