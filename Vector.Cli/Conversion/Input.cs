using Vector.Core;

namespace Vector.Cli;

/// <summary>A file to read.</summary>
/// <param name="Path">Where it is.</param>
/// <param name="Folder">The folder that the user named, if the file was found by searching it.</param>
internal sealed record Input(string Path, string? Folder = null)
{
    /// <summary>What diagnostics call standard input.</summary>
    public const string StandardName = "<stdin>";

    /// <summary>Why it cannot be converted, where that is known without reading it.</summary>
    public Diagnostic? Problem { get; init; }

    public bool IsStandard => Path == Terminal.StandardStream;

    public bool IsFromFolder => Folder is not null;

    public string DisplayName => IsStandard ? StandardName : Path;

    /// <summary>Its path from the folder that the user named, or else its bare name.</summary>
    public string Name => Folder is null ? System.IO.Path.GetFileName(Path) : System.IO.Path.GetRelativePath(Folder, Path);

    public Input Refused(string code, string message) => this with { Problem = new(Severity.Error, code, message, DisplayName) };
}
