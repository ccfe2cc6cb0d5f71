using Vector.Core;

namespace Vector.Cli;

/// <summary>The files that one piece of work writes, and its warnings. Nothing is seen of the files until it succeeds.</summary>
internal sealed class Results(Invocation call, Func<string, bool> isInput) : IDisposable
{
    private readonly OutputBatch files = new(call.Cancellation);
    private readonly MemoryStream standardOutput = new();

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>Lets an exporter fill the file at <paramref name="path"/>, and notes its warnings.</summary>
    public void Write(string path, Func<Stream, IReadOnlyList<Diagnostic>> export) =>
        Diagnostics.AddRange(path == Terminal.StandardStream ? export(standardOutput) : files.Write(Checked(path), export));

    /// <summary>The same for a movie, with <paramref name="page"/>, if there is one, written beside it.</summary>
    public void Write(string path, Func<Stream, IReadOnlyList<Diagnostic>> export, MoviePage? page)
    {
        if (page is null)
        {
            Write(path, export);
            return;
        }
        using var movie = new MemoryStream();
        Diagnostics.AddRange(export(movie));
        files.Write(Checked(path), movie.ToArray());
        files.Write(Checked(MoviePage.PathFor(path)), page.Render(path, movie.ToArray()));
    }

    /// <summary>For an exporter that opens its own files: a scratch path that will become <paramref name="path"/>.</summary>
    public string Reserve(string path) => files.Reserve(Checked(path));

    public void Commit()
    {
        files.Commit();
        if (standardOutput.Length > 0)
            standardOutput.WriteTo(call.Terminal.Output);
    }

    public void Dispose()
    {
        files.Dispose();
        standardOutput.Dispose();
    }

    private string Checked(string path) => isInput(path)
        ? throw new VectorException(path, "overwrite", "an input is never overwritten; choose another output with -o")
        : path;
}
