namespace Vector.Core;

/// <summary>Collects the warnings about one input, each once. Safe to use from several threads.</summary>
internal sealed class DiagnosticLog(string file)
{
    /// <summary>Beyond this many of a kind, more would only bury the other kinds.</summary>
    private const int MostOfOneCode = 100;

    private readonly Lock gate = new();
    private readonly List<Diagnostic> entries = [];
    private readonly HashSet<Diagnostic> seen = [];
    private readonly Dictionary<string, int> counts = [];

    public string File => file;

    public IReadOnlyList<Diagnostic> Entries
    {
        get
        {
            lock (gate)
                return [.. entries];
        }
    }

    public void Warn(string code, string message, int line = 0)
    {
        var warning = new Diagnostic(Severity.Warning, code, message, file, line);
        lock (gate)
        {
            var count = counts.GetValueOrDefault(code);
            if (count > MostOfOneCode || !seen.Add(warning))
                return;
            counts[code] = count + 1;
            entries.Add(count < MostOfOneCode ? warning : warning with { Message = "there are more warnings of this kind" });
        }
    }

    /// <summary>An error about this input, for the caller to throw.</summary>
    public VectorException Error(string code, string message, int line = 0) => new(file, code, message, line);
}
