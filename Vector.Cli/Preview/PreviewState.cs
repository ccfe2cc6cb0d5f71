using System.Text.Json.Nodes;
using Vector.Core;
using Vector.Swf;

namespace Vector.Cli;

/// <summary>A conversion that succeeded.</summary>
/// <param name="Revision">Which save of the input it came from.</param>
/// <param name="Source">The document as it was read.</param>
/// <param name="Staged">The document as it was exported.</param>
/// <param name="Swf">The movie.</param>
internal sealed record PreviewMovie(int Revision, Document Source, Document Staged, byte[] Swf)
{
    /// <summary>The input's length.</summary>
    public long SourceBytes { get; init; }

    /// <summary>The frame of <see cref="Source"/> that the movie starts with, counted from 1.</summary>
    public int FirstFrame { get; init; }

    public byte[] HeldAt(int frame) => MovieStill.Of(SwfMovie.Read(new MemoryStream(Swf)), frame);
}

/// <summary>What became of the input's latest save.</summary>
/// <param name="Revision">Counts the saves.</param>
/// <param name="Diagnostics">Its warnings, or its error.</param>
/// <param name="Movie">The last movie that could be made, which may be of an earlier save.</param>
internal sealed record PreviewState(int Revision, IReadOnlyList<Diagnostic> Diagnostics, PreviewMovie? Movie)
{
    /// <param name="sourceAddress">Where the browser can fetch the input, if it can draw it.</param>
    public string ToJson(string? sourceAddress) => new JsonObject
    {
        ["revision"] = Revision,
        ["diagnostics"] = new JsonArray([.. Diagnostics.Select(ToJson)]),
        ["movie"] = Movie is null ? null : ToJson(Movie, sourceAddress),
    }.ToJsonString();

    private static JsonObject ToJson(Diagnostic diagnostic) => new()
    {
        ["isError"] = diagnostic.Severity == Severity.Error,
        ["code"] = diagnostic.Code,
        ["message"] = diagnostic.Message,
        ["line"] = diagnostic.Line,
    };

    private static JsonObject ToJson(PreviewMovie movie, string? sourceAddress) => new()
    {
        ["revision"] = movie.Revision,
        ["bytes"] = movie.Swf.Length,
        ["width"] = movie.Staged.Width,
        ["height"] = movie.Staged.Height,
        ["background"] = (movie.Staged.Background with { A = byte.MaxValue }).ToString(),
        ["frames"] = movie.Staged.Frames.Count,
        ["firstFrame"] = movie.FirstFrame,
        ["frameRate"] = movie.Staged.FrameRate,
        ["loopStart"] = movie.Staged.Loops ? movie.Staged.LoopStart : movie.Staged.Frames.Count - 1,
        ["source"] = new JsonObject
        {
            ["address"] = sourceAddress,
            ["bytes"] = movie.SourceBytes,
            ["width"] = movie.Source.Width,
            ["height"] = movie.Source.Height,
        },
    };
}
