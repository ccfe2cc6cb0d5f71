using Vector.Core;
using Vector.Swf;

namespace Vector.Cli;

/// <summary>A movie that has been read and checked.</summary>
/// <param name="File">The movie, with the room that its tags took.</param>
/// <param name="StoredLength">The file's bytes as it is stored, compressed or not.</param>
/// <param name="Diagnostics">What is wrong with it.</param>
internal sealed record Inspection(SwfFile File, int StoredLength, IReadOnlyList<Diagnostic> Diagnostics)
{
    public SwfMovie Movie => File.Movie;

    public bool IsSound => Diagnostics.All(diagnostic => diagnostic.Severity != Severity.Error);

    /// <exception cref="VectorException">The input cannot be read, or is no whole movie.</exception>
    public static Inspection Of(Input input, Terminal terminal, int maxLength)
    {
        var limits = new InputLimits { Bytes = Math.Max(maxLength, new InputLimits().Bytes) };
        var bytes = input.IsStandard
            ? InputFile.Read(terminal.Input, input.DisplayName, limits)
            : InputFile.Read(input.Path, limits);
        try
        {
            var file = SwfFile.Read(new MemoryStream(bytes), maxLength);
            return new(file, bytes.Length, [.. file.Movie.FindProblems().Select(each => Describe(each, input.DisplayName))]);
        }
        catch (SwfFormatException cause)
        {
            throw new VectorException(input.DisplayName, "bad-movie", cause.Message, cause: cause);
        }
    }

    public static Diagnostic Describe(SwfProblem problem, string file) => problem.Kind switch
    {
        SwfProblemKind.UndefinedCharacter => new(Severity.Error, "undefined-character", problem.Message, file),
        SwfProblemKind.OccupiedDepth => new(Severity.Error, "occupied-depth", problem.Message, file),
        SwfProblemKind.TagTooNew => new(Severity.Error, "tag-too-new", problem.Message, file),
        SwfProblemKind.DuplicateCharacter => new(Severity.Warning, "duplicate-character", problem.Message, file),
        _ => new(Severity.Warning, "compression-too-new", problem.Message, file),
    };
}
