using Vector.Core;

namespace Vector.Cli;

/// <summary>Where results go, and in what format.</summary>
/// <param name="output">What followed <c>-o</c>, if anything.</param>
/// <param name="chosenFormat">What followed <c>--to</c>, if anything.</param>
internal sealed class Destination(string? output, OutputFormat? chosenFormat)
{
    /// <summary>In an output's name, this stands for the number of a frame.</summary>
    public const string NumberMark = "{n}";

    private readonly OutputFormat? namedFormat = output is null || IsFolderName(output) ? null : FormatOf(output);

    public OutputFormat Format => chosenFormat ?? namedFormat ?? OutputFormat.Swf;

    /// <summary>Whether each frame gets a file of its own.</summary>
    public bool IsNumbered =>
        namedFormat is not null && Path.GetFileName(output.AsSpan()).Contains(NumberMark, StringComparison.Ordinal);

    /// <summary>Whether the output is standard output or a device, and so has no folder.</summary>
    public bool IsStream => output is not null && (output == Terminal.StandardStream || OutputBatch.IsDevice(output));

    /// <summary>Gives each input its output.</summary>
    /// <exception cref="UsageException">The output cannot take these inputs.</exception>
    public List<Job> Plan(IReadOnlyList<Input> inputs)
    {
        if (inputs.Count > 1 && inputs.Any(input => input.IsStandard))
            throw new UsageException("standard input cannot be converted together with other inputs");
        if (output is null)
            return [.. inputs.Select(input => new Job(input, Renamed(input.Path)))];
        if (inputs is [{ IsFromFolder: false } only] && (IsStream || !IsFolderName(output)))
            return [new(only, CheckedFileName(output))];
        if (IsStream || namedFormat is not null)
            throw new UsageException($"several inputs need a folder as output, not '{output}'; for one movie, use vector pack");
        if (inputs.Any(input => input.IsStandard))
            throw new UsageException("standard input has no name, so its output must be a file or -");
        return [.. inputs.Select(input => new Job(input, Path.Combine(output, Renamed(input.Name))))];
    }

    /// <summary>A name without an extension is a folder's, so that a wildcard means the same for one file as for many.</summary>
    private static bool IsFolderName(string path) => !Path.HasExtension(path) || Directory.Exists(path);

    private static OutputFormat? FormatOf(string path) => Enum.GetValues<OutputFormat>()
        .Where(format => Path.GetExtension(path).Equals(ExtensionOf(format), StringComparison.OrdinalIgnoreCase))
        .Select(format => (OutputFormat?)format)
        .FirstOrDefault();

    private static string ExtensionOf(OutputFormat format) => $".{format}".ToLowerInvariant();

    private string Renamed(string path) => Path.ChangeExtension(path, ExtensionOf(Format));

    /// <exception cref="UsageException">The extension is not that of the format.</exception>
    public string CheckedFileName(string path)
    {
        if (namedFormat is null && chosenFormat is null && !IsStream)
            throw new UsageException($"'{path}' does not end in .swf, .svg, .png or .pdf; rename it, or name a format with --to");
        if (namedFormat is not null && namedFormat != Format)
            throw new UsageException($"'{path}' does not end in {ExtensionOf(Format)}, as the format requires");
        return path;
    }
}
