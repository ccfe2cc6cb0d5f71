namespace Vector.Cli;

/// <summary>The standard streams.</summary>
/// <param name="Input">Standard input.</param>
/// <param name="Output">Standard output, for bytes.</param>
/// <param name="Out">Standard output, for text.</param>
/// <param name="Error">Standard error.</param>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Out, TextWriter Error)
{
    /// <summary>The name that stands for standard input or output in place of a path.</summary>
    public const string StandardStream = "-";

    /// <summary>Whether a person is watching standard error, so that progress is worth showing.</summary>
    public bool IsWatched { get; init; }

    public static Terminal OfProcess() =>
        new(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.Out, Console.Error)
        {
            IsWatched = !Console.IsErrorRedirected,
        };
}
