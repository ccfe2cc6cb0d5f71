namespace Vector.Core;

/// <summary>An input could not be read, or an output could not be written.</summary>
public sealed class VectorException : Exception
{
    internal VectorException(string file, string code, string message, int line = 0, Exception? cause = null)
        : this(new Diagnostic(Severity.Error, code, message, file, line), cause)
    {
    }

    private VectorException(Diagnostic diagnostic, Exception? cause)
        : base(diagnostic.ToString(), cause) => Diagnostic = diagnostic;

    /// <summary>The file and the cause.</summary>
    public Diagnostic Diagnostic { get; }
}
