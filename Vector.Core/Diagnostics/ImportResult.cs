namespace Vector.Core;

/// <summary>What an importer made of its input.</summary>
public sealed class ImportResult
{
    private readonly DiagnosticLog log;

    internal ImportResult(Document document, DiagnosticLog log) => (Document, this.log) = (document, log);

    /// <summary>The drawing or animation.</summary>
    public Document Document { get; }

    /// <summary>The warnings so far. An animation's frames are made as they are read, so look again after exporting it.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => log.Entries;
}
