using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads SVG and gzipped SVG files into documents.</summary>
public static class SvgImporter
{
    /// <summary>Reads the file at <paramref name="path"/>.</summary>
    /// <exception cref="VectorException">The file is missing, is not SVG, or is past a limit.</exception>
    public static ImportResult Load(string path, SvgImportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        options ??= new();
        var file = InputFile.Read(path, options.Limits);
        var session = new ImportSession(options, new(options.SourceName ?? path), cancellation);
        return Import(file, ResourceFolder.Of(path, options.ResourceFolder), session);
    }

    /// <summary>Reads <paramref name="input"/> to its end, and leaves it open.</summary>
    /// <exception cref="VectorException">The stream is not SVG, or is past a limit.</exception>
    public static ImportResult Load(Stream input, SvgImportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        options ??= new();
        var session = new ImportSession(options, new(options.SourceName ?? "input"), cancellation);
        return Import(InputFile.Read(input, session.Log.File, options.Limits), new(options.ResourceFolder), session);
    }

    private static ImportResult Import(byte[] file, ResourceFolder folder, ImportSession session) =>
        DeepStack.Run(session.Log.File, () =>
        {
            var svg = SvgDocument.Parse(file, folder, session);
            var document = new Sampler(svg, session).ToDocument();
            return new ImportResult(document, session.Log);
        });
}
