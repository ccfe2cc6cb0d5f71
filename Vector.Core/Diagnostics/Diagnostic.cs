namespace Vector.Core;

/// <summary>How much a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>There is a result, but something in it is not as the input asked.</summary>
    Warning,

    /// <summary>There is no result.</summary>
    Error,
}

/// <summary>Something that the user should know about an input.</summary>
/// <param name="Severity">How much it matters.</param>
/// <param name="Code">The kind of problem, such as <c>missing-font</c>. Codes do not change between releases.</param>
/// <param name="Message">What happened and what to do.</param>
/// <param name="File">The input's name.</param>
/// <param name="Line">The line in it, from 1; 0 if unknown.</param>
public sealed record Diagnostic(Severity Severity, string Code, string Message, string File, int Line = 0)
{
    /// <summary>One line: <c>file:line: warning code: message</c>.</summary>
    public override string ToString()
    {
        var severity = Severity == Severity.Error ? "error" : "warning";
        var text = $"{File}{(Line > 0 ? $":{Line}" : "")}: {severity} {Code}: {Message}";
        return string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));
    }
}
