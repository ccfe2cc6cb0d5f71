using Vector.Core;
using Vector.Export.Flash;

namespace Vector.Cli;

/// <summary>Joins drawings in one movie. Any bad input fails it, since a missing drawing would show only in the game.</summary>
internal sealed class Packer(Invocation call, OutputSettings settings)
{
    /// <summary>Whether the drawings are the frames of an animation, and not named icons.</summary>
    public bool Animates { get; init; }

    public double? FrameRate { get; init; }

    /// <summary>Writes the movie at <paramref name="path"/> and returns the exit status.</summary>
    public int Pack(IReadOnlyList<Input> inputs, Importer import, string path)
    {
        if (inputs.Any(input => input.IsStandard))
            throw new UsageException("a pack goes by its files' names, so it cannot read standard input");

        var workshop = new Workshop(call, settings.Report, inputs);
        Input[] ordered = Animates ? [.. inputs.InNaturalOrder(input => input.Path)] : [.. inputs];
        var succeeded = workshop.Reporter.Track("Packing", () => workshop.Attempt(path, results =>
        {
            var readings = ReadAll(ordered, import, workshop);
            NamedDrawing[] drawings = [.. readings.Select(reading => reading.Drawing).OfType<NamedDrawing>()];
            if (drawings.Length == readings.Length)
                results.Write(path, stream => Export(drawings, path, stream), settings.Page);
            results.Diagnostics.InsertRange(0, readings.SelectMany(reading => reading.Diagnostics()));
        }));
        return succeeded ? ExitStatus.Success : ExitStatus.Failed;
    }

    /// <summary>The frames of all the drawings in turn, each cut to its own stage.</summary>
    private static Document Joined(Document[] drawings, string name)
    {
        var stage = new Rect(0, 0, drawings.Max(drawing => drawing.Width), drawings.Max(drawing => drawing.Height));
        var frames = drawings.SelectMany(drawing => drawing.Frames.Select(frame => drawing.Stage == stage
            ? frame
            : new(new Group(frame.Layers) { Clip = new(PathData.Rectangle(drawing.Stage)) })));
        return new(stage.Width, stage.Height, frames.ToList())
        {
            Background = drawings[0].Background,
            Loops = drawings[0].Loops,
            SourceName = name,
        };
    }

    private Reading[] ReadAll(Input[] inputs, Importer import, Workshop workshop)
    {
        var readings = new Reading[inputs.Length];
        workshop.Reporter.Steps = inputs.Length;
        workshop.InParallel([.. inputs.Index()], each =>
        {
            readings[each.Index] = Read(each.Item, import);
            workshop.Reporter.Advance();
        });
        return readings;
    }

    private Reading Read(Input input, Importer import)
    {
        if (input.Problem is not null)
            return new(null, () => [input.Problem]);
        try
        {
            var imported = import(input.Path, call.Cancellation);
            var name = Path.GetFileNameWithoutExtension(input.Path);
            return new(new(name, settings.Stage.ApplyTo(imported.Document)), () => imported.Diagnostics);
        }
        catch (Exception failure) when (!call.Cancellation.IsCancellationRequested)
        {
            return new(null, () => [Failure.Describe(failure, input.Path)]);
        }
    }

    private IReadOnlyList<Diagnostic> Export(NamedDrawing[] drawings, string path, Stream output)
    {
        if (!Animates)
            return FlashExporter.Pack(drawings, output, settings.Export, call.Cancellation);
        var animation = Joined([.. drawings.Select(drawing => drawing.Document)], path);
        var warnings = settings.Save(animation with { FrameRate = FrameRate ?? animation.FrameRate }, output, call.Cancellation);

        // These name the movie, to which the line numbers of its inputs do not apply.
        return [.. warnings.Select(warning => warning with { Line = 0 })];
    }

    /// <summary>One input's drawing, if it could be read. Its diagnostics are complete only once it has been exported.</summary>
    private sealed record Reading(NamedDrawing? Drawing, Func<IReadOnlyList<Diagnostic>> Diagnostics);
}
