namespace Vector.Core;

/// <summary>Writes a document's first frame as a PNG image, a pixel to each of the stage's.</summary>
public static class PngExporter
{
    private const double MostPixels = 256_000_000;

    /// <summary>Writes the file at <paramref name="path"/>, whole or not at all, and returns the warnings.</summary>
    /// <exception cref="VectorException">The stage is empty or too large, or the file cannot be written.</exception>
    public static IReadOnlyList<Diagnostic> Save(Document document, string path, CancellationToken cancellation = default) =>
        OutputFile.Write(path, stream => Save(document, stream, cancellation));

    /// <summary>Writes to <paramref name="output"/>, which stays open, and returns the warnings.</summary>
    /// <exception cref="VectorException">The stage is empty or too large.</exception>
    public static IReadOnlyList<Diagnostic> Save(Document document, Stream output, CancellationToken cancellation = default)
    {
        var log = new DiagnosticLog(document.SourceName);
        output.Write(Render(document, log, cancellation).ToPng());
        return log.Entries;
    }

    internal static Bitmap Render(Document document, DiagnosticLog log, CancellationToken cancellation)
    {
        document.RequireStageAndFrames();
        var (width, height) = (Document.WholePixels(document.Width), Document.WholePixels(document.Height));
        if (width * height > MostPixels)
            throw log.Error("limit", "the stage is too large for a PNG image; reduce it with --width or --height");
        var toPixels = Transform.Onto(document.Stage).Inverse.Then(Transform.Scale(width, height));
        return DeepStack.Run(log.File, () => Rasterizer.Render(
            document.OnBackground(document.Frames[0]), toPixels, (int)width, (int)height, new(new(), log, cancellation)));
    }
}
