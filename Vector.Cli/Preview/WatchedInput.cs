using Vector.Core;

namespace Vector.Cli;

/// <summary>
/// A file that is converted again whenever it is found to have been saved. Looking at its date on each request works with
/// every editor's way of saving and on every file system, which change notifications do not.
/// </summary>
internal sealed class WatchedInput(string path, Importer import, OutputSettings settings, Invocation call)
{
    private readonly Lock gate = new();
    private readonly Reporter reporter = new(call, settings.Report.IsQuiet);
    private (Stamp Input, Stamp Companion)? version;
    private PreviewState state = new(0, [], null);

    /// <summary>Another file that the result depends on, if any: a model's settings.</summary>
    public string? Companion { get; init; }

    public PreviewState Latest()
    {
        lock (gate)
        {
            var found = (Input: Stamp.Of(path), Companion: Stamp.Of(Companion ?? path));
            if (found != version)
            {
                (version, state) = (found, Convert(state.Revision + 1, found.Input.Length));
                reporter.Report(state.Diagnostics);
            }
            return state;
        }
    }

    /// <summary>Vector's own picture of a frame, counted from 1, as a PNG file.</summary>
    public byte[] Draw(Document document, int frame)
    {
        const int LongerSide = 1024;
        using var png = new MemoryStream();
        lock (gate)
            PngExporter.Save(document.Still(frame).ScaledToFit(LongerSide, LongerSide), png, call.Cancellation);
        return png.ToArray();
    }

    private PreviewState Convert(int revision, long sourceBytes)
    {
        try
        {
            var imported = import(path, call.Cancellation);
            var staged = settings.Stage.ApplyTo(imported.Document);
            using var swf = new MemoryStream();
            var warnings = settings.Save(staged, swf, call.Cancellation);
            return new(revision, [.. imported.Diagnostics, .. warnings], new(revision, imported.Document, staged, swf.ToArray())
            {
                SourceBytes = sourceBytes,
                FirstFrame = settings.Stage.Frame ?? 1,
            });
        }
        catch (Exception failure) when (failure is not UsageException && !call.Cancellation.IsCancellationRequested)
        {
            return state with { Revision = revision, Diagnostics = [Failure.Describe(failure, path)] };
        }
    }

    /// <summary>What tells one save of a file from the next.</summary>
    private readonly record struct Stamp(DateTime Saved, long Length)
    {
        public static Stamp Of(string path) =>
            new FileInfo(ResourceFolder.FollowLinks(Path.GetFullPath(path))) is { Exists: true } file
            ? new(file.LastWriteTimeUtc, file.Length)
            : default;
    }
}
