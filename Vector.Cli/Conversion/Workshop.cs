using Vector.Core;

namespace Vector.Cli;

/// <summary>Does work under the rules of all commands: whole or not at all, never over an input, and --strict.</summary>
internal sealed class Workshop
{
    private readonly Invocation call;
    private readonly bool isStrict;
    private readonly HashSet<string> inputFiles;

    public Workshop(Invocation call, ReportSettings settings, IEnumerable<Input> inputs)
    {
        (this.call, isStrict) = (call, settings.IsStrict);
        Reporter = new(call, settings.IsQuiet);
        inputFiles = [.. inputs.Where(input => !input.IsStandard).Select(input => Identity.Of(input.Path))];
    }

    public Reporter Reporter { get; }

    public FileIdentity Identity { get; } = new();

    /// <summary>Does <paramref name="work"/>, reports on it, and keeps its files if all went well.</summary>
    /// <param name="name">The file that an unexpected failure is blamed on.</param>
    /// <param name="work">Adds files and diagnostics to the results, or throws.</param>
    public bool Attempt(string name, Action<Results> work)
    {
        using var results = new Results(call, path => inputFiles.Contains(Identity.Of(path)));
        try
        {
            work(results);
            if (!results.Diagnostics.Any(IsFatal))
                results.Commit();
        }
        catch (Exception failure) when (!call.Cancellation.IsCancellationRequested)
        {
            results.Diagnostics.Add(Failure.Describe(failure, name));
        }
        Reporter.Report(
            results.Diagnostics.Distinct().Select(each => IsFatal(each) ? each with { Severity = Severity.Error } : each));
        return !results.Diagnostics.Any(IsFatal);
    }

    /// <summary>Does <paramref name="work"/> for each item, on all processors, taking the items in order.</summary>
    public void InParallel<T>(IReadOnlyList<T> items, Action<T> work)
    {
        // Each worker keeps one deep stack, which saves the importers and exporters from starting a thread for every file.
        var taken = -1;
        bool WorkThrough()
        {
            for (int index; (index = Interlocked.Increment(ref taken)) < items.Count;)
            {
                call.Cancellation.ThrowIfCancellationRequested();
                work(items[index]);
            }
            return true;
        }

        var helpers = new Task[Math.Clamp(items.Count, 1, Environment.ProcessorCount) - 1];
        for (var i = 0; i < helpers.Length; i++)
        {
            helpers[i] = new(() => DeepStack.Run("", WorkThrough), TaskCreationOptions.LongRunning);
            helpers[i].Start(TaskScheduler.Default);
        }
        try
        {
            DeepStack.Run("", WorkThrough);
        }
        finally
        {
            Task.WaitAll(helpers, CancellationToken.None);
        }
    }

    private bool IsFatal(Diagnostic diagnostic) => isStrict || diagnostic.Severity == Severity.Error;
}
