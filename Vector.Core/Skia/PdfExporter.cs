using SkiaSharp;

namespace Vector.Core;

/// <summary>Writes a document as a PDF file, a page to each frame.</summary>
public static class PdfExporter
{
    /// <summary>A pixel is a 96th of an inch, and a point a 72nd.</summary>
    private const double PointsPerPixel = 0.75;

    /// <summary>Writes the file at <paramref name="path"/>, whole or not at all, and returns the warnings.</summary>
    /// <exception cref="VectorException">The stage is empty, or the file cannot be written.</exception>
    public static IReadOnlyList<Diagnostic> Save(
        Document document, string path, ExportOptions? options = null, CancellationToken cancellation = default) =>
        OutputFile.Write(path, stream => Save(document, stream, options, cancellation));

    /// <summary>Writes to <paramref name="output"/>, which stays open, and returns the warnings.</summary>
    /// <exception cref="VectorException">The stage is empty.</exception>
    public static IReadOnlyList<Diagnostic> Save(
        Document document, Stream output, ExportOptions? options = null, CancellationToken cancellation = default)
    {
        document.RequireStageAndFrames();
        options ??= new();
        var toPage = Transform.Translate(-document.Origin).Then(Transform.Scale(PointsPerPixel));
        var context = new RenderContext(
            options with { BitmapScale = options.BitmapScale / PointsPerPixel }, new(document.SourceName), cancellation)
        {
            Transform = toPage,
            Visible = toPage.Apply(document.Stage),
        };

        // Skia cannot pass on an exception from a stream, so it writes to memory.
        using var pages = new SKDynamicMemoryWStream();
        DeepStack.Run(document.SourceName, () => WritePages(document, pages, context));
        using var file = pages.DetachAsData();
        file.SaveTo(output);
        return context.Log.Entries;
    }

    private static SKWStream WritePages(Document document, SKWStream pages, RenderContext context)
    {
        using var pdf = SKDocument.CreatePdf(pages);
        foreach (var frame in document.Frames)
        {
            var canvas = pdf.BeginPage((float)context.Visible.Width, (float)context.Visible.Height);
            new SkiaRenderRegion(canvas, context).Draw(document.OnBackground(frame));
            pdf.EndPage();
        }
        pdf.Close();
        return pages;
    }
}
