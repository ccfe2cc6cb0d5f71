using System.Globalization;
using Vector.Core;
using Vector.Export.Flash;

namespace Vector.Cli;

/// <summary>Takes each input through an importer and an exporter. One bad file never stops the rest.</summary>
internal sealed class Converter(Invocation call, OutputSettings settings)
{
    /// <summary>Converts all of <paramref name="inputs"/> and returns the exit status.</summary>
    public int Convert(IReadOnlyList<Input> inputs, Importer import)
    {
        var planned = settings.Destination.Plan(inputs);
        var workshop = new Workshop(call, settings.Report, inputs);
        var jobs = WithClashesRefused(planned, workshop.Identity);
        var failures = workshop.Reporter.Track("Converting", () => jobs is [var only]
            ? ConvertOne(only, import, workshop)
            : ConvertMany(jobs, import, workshop));
        if (jobs.Count > 1)
            workshop.Reporter.Remark($"Converted {jobs.Count - failures} of {jobs.Count} files.");
        return failures == 0 ? ExitStatus.Success : ExitStatus.Failed;
    }

    /// <summary>Where different inputs ask for one output, none gets it: any choice would lose a drawing unnoticed.</summary>
    private static List<Job> WithClashesRefused(List<Job> jobs, FileIdentity identity) => jobs.Count == 1 ? jobs :
    [
        .. jobs.Where(job => job.Input.Problem is not null),
        .. jobs.Where(job => job.Input.Problem is null)
            .GroupBy(job => identity.Of(job.Output))
            .SelectMany(rivals => Refused([.. rivals.DistinctBy(job => identity.Of(job.Input.Path))])),
    ];

    private static IEnumerable<Job> Refused(Job[] rivals) => rivals.Length == 1 ? rivals : rivals.Select((job, index) => job with
    {
        Input = job.Input.Refused(
            "name-clash", $"{rivals[index == 0 ? 1 : 0].Input.Path} would also become {job.Output}; rename one of them"),
    });

    private int ConvertOne(Job job, Importer import, Workshop workshop)
    {
        Document CountingFrames(Document document)
        {
            workshop.Reporter.Steps = document.Frames.Count;
            return !workshop.Reporter.ShowsProgress ? document : document.Select(frame =>
            {
                workshop.Reporter.Advance();
                return frame;
            });
        }

        var succeeded = DeepStack.Run(job.Input.DisplayName, () => Convert(job, import, workshop, CountingFrames));
        return succeeded ? 0 : 1;
    }

    private int ConvertMany(List<Job> jobs, Importer import, Workshop workshop)
    {
        var failures = 0;
        workshop.Reporter.Steps = jobs.Count;

        // The largest go first, so that no processor is left alone with one at the end.
        static long LengthOf(Job job) => new FileInfo(job.Input.Path) is { Exists: true } file ? file.Length : 0;
        workshop.InParallel([.. jobs.OrderByDescending(LengthOf)], job =>
        {
            if (!Convert(job, import, workshop, document => document))
                Interlocked.Increment(ref failures);
            workshop.Reporter.Advance();
        });
        return failures;
    }

    private bool Convert(Job job, Importer import, Workshop workshop, Func<Document, Document> watch) =>
        workshop.Attempt(job.Input.DisplayName, results =>
        {
            if (job.Input.Problem is { } problem)
            {
                results.Diagnostics.Add(problem);
                return;
            }
            var imported = import(job.Input.Path, call.Cancellation);
            Export(watch(settings.Stage.ApplyTo(imported.Document)), job.Output, results);
            results.Diagnostics.InsertRange(0, imported.Diagnostics);
        });

    private void Export(Document document, string path, Results results)
    {
        if (settings.MaxBytes is { } maxBytes)
            ExportParts(document, maxBytes, path, results);
        else if (settings.Destination.IsNumbered)
            ExportEachFrame(document, path, results);
        else
            results.Write(path, stream => settings.Save(document, stream, call.Cancellation), settings.Page);
    }

    private void ExportParts(Document document, long maxBytes, string path, Results results)
    {
        var pattern = settings.Destination.IsNumbered
            ? path
            : $"{Path.ChangeExtension(path, null)}-{Destination.NumberMark}{Path.GetExtension(path)}";
        results.Diagnostics.AddRange(FlashExporter.SaveParts(
            document, maxBytes, part => results.Reserve(Numbered(pattern, part)), settings.Export, call.Cancellation));
    }

    private static string Numbered(string pattern, int number) =>
        pattern.Replace(Destination.NumberMark, number.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);

    private void ExportEachFrame(Document document, string pattern, Results results)
    {
        foreach (var (index, frame) in document.Frames.Index())
        {
            var path = Numbered(pattern, index + (settings.Stage.Frame ?? 1));
            var still = document with { Frames = [frame], LoopStart = 0 };
            results.Write(path, stream => settings.Save(still, stream, call.Cancellation), settings.Page);
        }
    }
}
