using Vector.Swf;

namespace Vector.Cli;

/// <summary>Holds a movie on one frame, which Ruffle's own interface cannot do.</summary>
internal static class MovieStill
{
    /// <summary>A movie of one frame, made of all that <paramref name="movie"/> does to its stage up to that frame.</summary>
    /// <param name="movie">An animation.</param>
    /// <param name="frame">Counted from 1.</param>
    public static byte[] Of(SwfMovie movie, int frame)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(frame, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(frame, movie.FrameCount);
        var shown = 0;
        var changes = movie.Tags
            .TakeWhile(tag => tag is not ShowFrame || ++shown < frame)
            .Where(tag => tag is not (ShowFrame or DoAction or FrameLabel));

        using var file = new MemoryStream();
        new SwfMovie(movie.Header with { Compression = SwfCompression.None }, [.. changes, new ShowFrame()]).Write(file);
        return file.ToArray();
    }
}
