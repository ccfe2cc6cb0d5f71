namespace Vector.Cli;

/// <summary>An input, and the path of its output.</summary>
internal sealed record Job(Input Input, string Output);
