namespace Vector.Export.Flash;

/// <summary>Writes documents as SWF movies. Every method returns the warnings, and the same input gives the same bytes.</summary>
public static class FlashExporter
{
    /// <summary>Writes the file at <paramref name="path"/>, whole or not at all.</summary>
    /// <exception cref="VectorException">SWF cannot hold the document, or the file cannot be written.</exception>
    public static IReadOnlyList<Diagnostic> Save(
        Document document, string path, FlashOptions? options = null, CancellationToken cancellation = default) =>
        OutputFile.Write(path, stream => Save(document, stream, options, cancellation));

    /// <summary>Writes to <paramref name="output"/>, which stays open and gets nothing unless the export succeeds.</summary>
    /// <exception cref="VectorException">SWF cannot hold the document.</exception>
    public static IReadOnlyList<Diagnostic> Save(
        Document document, Stream output, FlashOptions? options = null, CancellationToken cancellation = default) =>
        Export(document, options, (context, target) =>
        {
            using var movie = new MovieBuilder(output, document, context, target);
            foreach (var (index, (frame, census)) in Census.Ahead(document.Frames).Index())
            {
                movie.Draw(frame, census, isLast: index == document.Frames.Count - 1);
                movie.Device.CommitFrame();
            }
            movie.Device.Finish();
        }, cancellation);

    /// <summary>Writes an animation as movies of at most <paramref name="maxBytes"/> each, which play on their own.</summary>
    /// <param name="document">The animation.</param>
    /// <param name="maxBytes">The limit. A part holds at least one frame, with a warning if that is larger.</param>
    /// <param name="pathOfPart">Names the file of each part, counting from 1. Nothing is written until all are made.</param>
    /// <param name="options">How to write them.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="VectorException">SWF cannot hold the document, or a file cannot be written.</exception>
    public static IReadOnlyList<Diagnostic> SaveParts(
        Document document, long maxBytes, Func<int, string> pathOfPart,
        FlashOptions? options = null, CancellationToken cancellation = default) =>
        Export(document, options, (context, target) =>
        {
            using var files = new OutputBatch(cancellation);
            foreach (var (index, part) in MovieParts.Split(document, maxBytes, context, target).Index())
                files.Write(pathOfPart(index + 1), part);
            files.Commit();
        }, cancellation);

    /// <summary>Writes the pack to the file at <paramref name="path"/>, whole or not at all.</summary>
    /// <inheritdoc cref="Pack(IReadOnlyList{NamedDrawing}, Stream, FlashOptions?, CancellationToken)"/>
    public static IReadOnlyList<Diagnostic> Pack(
        IReadOnlyList<NamedDrawing> drawings, string path,
        FlashOptions? options = null, CancellationToken cancellation = default) =>
        OutputFile.Write(path, stream => Pack(drawings, stream, options, cancellation));

    /// <summary>
    /// Writes many drawings as one movie that stops on its first frame. Each is a frame labelled with its name, and a sprite
    /// exported under that name. The stage is large enough for each, and has the first one's background.
    /// </summary>
    /// <exception cref="VectorException">Two names clash, or SWF cannot hold so many drawings.</exception>
    public static IReadOnlyList<Diagnostic> Pack(
        IReadOnlyList<NamedDrawing> drawings, Stream output,
        FlashOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfZero(drawings.Count);
        var pack = new IconPack(drawings, options ?? new(), cancellation);
        return DeepStack.Run(drawings[0].Document.SourceName, () => pack.Write(output));
    }

    private static IReadOnlyList<Diagnostic> Export(
        Document document, FlashOptions? options, Action<RenderContext, FlashTarget> write, CancellationToken cancellation)
    {
        document.RequireStageAndFrames();
        options ??= new();
        var context = new RenderContext(options, new(document.SourceName), cancellation);
        return DeepStack.Run(document.SourceName, () =>
        {
            write(context, FlashTarget.For(document, options));
            return context.Log.Entries;
        });
    }
}
