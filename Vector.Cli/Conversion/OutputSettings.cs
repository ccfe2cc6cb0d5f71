using Vector.Core;
using Vector.Export.Flash;
using Vector.Export.Svg;

namespace Vector.Cli;

/// <summary>All that the user said about the results.</summary>
internal sealed record OutputSettings(Destination Destination, StageSettings Stage, FlashOptions Export, ReportSettings Report)
{
    /// <summary>The web page that goes beside each movie, if any.</summary>
    public MoviePage? Page { get; init; }

    /// <summary>The size at which a movie is split into numbered parts, if any.</summary>
    public long? MaxBytes { get; init; }

    /// <summary>Writes <paramref name="document"/> with the exporter of the chosen format, and returns its warnings.</summary>
    public IReadOnlyList<Diagnostic> Save(Document document, Stream output, CancellationToken cancellation) =>
        Destination.Format switch
        {
            OutputFormat.Png => PngExporter.Save(document, output, cancellation),
            OutputFormat.Svg => SvgExporter.Save(document, output, Export, cancellation),
            OutputFormat.Pdf => PdfExporter.Save(document, output, Export, cancellation),
            _ => FlashExporter.Save(document, output, Export, cancellation),
        };
}
