using System.CommandLine;

namespace Vector.Cli;

/// <summary>One run of a command: what was typed, where to answer, and whether to stop.</summary>
internal sealed record Invocation(ParseResult Line, Terminal Terminal, CancellationToken Cancellation)
{
    public T? Get<T>(Option<T> option) => Line.GetValue(option);

    public T[] Get<T>(Option<T[]> repeated) => Line.GetValue(repeated) ?? [];

    public T Get<T>(Argument<T> argument) => Line.GetRequiredValue(argument);
}
