using Vector.Core;

namespace Vector.Cli;

/// <summary>Puts any exception into one line for the user.</summary>
internal static class Failure
{
    /// <summary>Set this in the environment to see where a bug lies.</summary>
    private const string TraceVariable = "VECTOR_TRACE";

    public static Diagnostic Describe(Exception failure, string file) => failure switch
    {
        VectorException known => known.Diagnostic,
        AggregateException { InnerException: { } first } => Describe(first, file),
        UsageException => new(Severity.Error, "usage", failure.Message, file),
        IOException or UnauthorizedAccessException => new(Severity.Error, "io", failure.Message, file),
        OutOfMemoryException => new(Severity.Error, "limit", "there is not enough memory for this input", file),
        _ => new(Severity.Error, "internal", $"this is a bug in Vector; please report it. {Details(failure)}", file),
    };

    private static string Details(Exception bug) => Environment.GetEnvironmentVariable(TraceVariable) is null
        ? $"{bug.GetType().Name}: {bug.GetBaseException().Message}"
        : bug.ToString();
}
