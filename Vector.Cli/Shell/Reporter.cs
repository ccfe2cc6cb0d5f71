using Spectre.Console;
using Vector.Core;

namespace Vector.Cli;

/// <summary>Tells the user of diagnostics and, on a terminal, of progress. Safe to use from several threads.</summary>
internal sealed class Reporter(Invocation call, bool isQuiet)
{
    /// <summary>Work that ends sooner gets no progress bar, and so never pays for loading one.</summary>
    private static readonly TimeSpan ShortWork = TimeSpan.FromMilliseconds(400);

    private static readonly TimeSpan RefreshInterval = TimeSpan.FromMilliseconds(100);

    private readonly Lock gate = new();
    private Action<string> print = call.Terminal.Error.WriteLine;
    private int stepsDone;

    public bool ShowsProgress => call.Terminal.IsWatched && !isQuiet;

    /// <summary>How many times <see cref="Advance"/> will be called; 0 while that is unknown.</summary>
    public int Steps { get; set; }

    public void Advance() => Interlocked.Increment(ref stepsDone);

    /// <summary>Prints the diagnostics of one input together.</summary>
    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        lock (gate)
        {
            foreach (var diagnostic in diagnostics.Where(diagnostic => !isQuiet || diagnostic.Severity == Severity.Error))
                print(diagnostic.ToString());
        }
    }

    /// <summary>Prints a line for a person at a terminal, which a script would not want.</summary>
    public void Remark(string line)
    {
        if (ShowsProgress)
            call.Terminal.Error.WriteLine(line);
    }

    /// <summary>Does <paramref name="work"/>, under a progress bar if it turns out long.</summary>
    public T Track<T>(string description, Func<T> work)
    {
        if (!ShowsProgress)
            return work();
        var running = Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        if (!Ends(running, ShortWork))
            ShowBar(description, running);
        return running.GetAwaiter().GetResult();
    }

    private static bool Ends(Task running, TimeSpan within) => Task.WaitAny([running], within) >= 0;

    private void ShowBar(string description, Task running)
    {
        var output = new AnsiConsoleOutput(call.Terminal.Error);
        var console = AnsiConsole.Create(new() { Out = output, Interactive = InteractionSupport.Yes });
        lock (gate)
            print = console.WriteLine;
        console.Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
            .Start(display =>
            {
                var bar = display.AddTask(Markup.Escape(description), maxValue: 1);

                // On Ctrl-C the bar goes at once, so that the cursor is back even if the work must be cut short.
                do
                    (bar.IsIndeterminate, bar.Value) = Steps > 1 ? (false, (double)stepsDone / Steps) : (true, 0);
                while (!Ends(running, RefreshInterval) && !call.Cancellation.IsCancellationRequested);
            });
    }
}
