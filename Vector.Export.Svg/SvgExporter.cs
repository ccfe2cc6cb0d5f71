using System.Text;
using Vector.Core;

namespace Vector.Export.Svg;

/// <summary>Writes a document as standard SVG. Several frames become one picture that plays by itself.</summary>
public static class SvgExporter
{
    /// <summary>Writes the file at <paramref name="path"/>, whole or not at all, and returns the warnings.</summary>
    /// <exception cref="VectorException">The stage is empty, or the file cannot be written.</exception>
    public static IReadOnlyList<Diagnostic> Save(
        Document document, string path, ExportOptions? options = null, CancellationToken cancellation = default) =>
        OutputFile.Write(path, stream => Save(document, stream, options, cancellation));

    /// <summary>Writes UTF-8 to <paramref name="output"/>, which stays open, and returns the warnings.</summary>
    /// <exception cref="VectorException">The stage is empty.</exception>
    public static IReadOnlyList<Diagnostic> Save(
        Document document, Stream output, ExportOptions? options = null, CancellationToken cancellation = default)
    {
        document.RequireStageAndFrames();
        var context = new RenderContext(options ?? new(), new(document.SourceName), cancellation);
        return DeepStack.Run(document.SourceName, () =>
        {
            using var text = new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);
            SvgPage.Write(document, text, context);
            return context.Log.Entries;
        });
    }
}
