namespace Vector.Swf;

/// <summary>A whole SWF file. To write one that is too long to hold as values, use <see cref="SwfWriter"/>.</summary>
/// <param name="Header">The version, compression, stage and frame rate.</param>
/// <param name="Tags">The main timeline, without its End tag.</param>
public sealed record SwfMovie(SwfHeader Header, SwfList<SwfTag> Tags) : ISwfValue
{
    /// <summary>The most uncompressed bytes that <see cref="Read"/> accepts unless told otherwise: 128 MiB.</summary>
    public const int DefaultMaxLength = 128 << 20;

    /// <summary>The frame count of the header, where it is not the number of ShowFrame tags; null by default.</summary>
    public int? DeclaredFrameCount { get; init; }

    /// <summary>The frame count that is written.</summary>
    public int FrameCount => DeclaredFrameCount ?? ShowFrame.CountIn(Tags);

    /// <summary>Reads an FWS, CWS or ZWS file from a stream, which need not seek and is left open.</summary>
    /// <param name="input">The file's bytes.</param>
    /// <param name="maxLength">The most bytes to accept, once uncompressed.</param>
    /// <exception cref="SwfFormatException">The file is not a movie, is cut short or corrupt, or is too long.</exception>
    public static SwfMovie Read(Stream input, int maxLength = DefaultMaxLength) => SwfFile.Read(input, maxLength).Movie;

    /// <summary>Writes the file to a stream, which need not seek and is left open.</summary>
    /// <exception cref="ArgumentException">A field does not fit; the message names it, and nothing was written.</exception>
    public void Write(Stream output)
    {
        using var writer = new SwfWriter(output, Header);
        foreach (var tag in Tags)
            writer.Write(tag);
        writer.Finish(FrameCount);
    }

    /// <summary>Undefined and twice-defined characters, occupied depths, and what is too new for the version, in order.</summary>
    public IReadOnlyList<SwfProblem> FindProblems() => MovieChecker.Check(this);

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [.. Header.GetFields(), new(FrameCount), new(Tags)];

    /// <inheritdoc/>
    public bool Equals(SwfMovie? other) =>
        other is not null && (Header, FrameCount, Tags) == (other.Header, other.FrameCount, other.Tags);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Header, Tags);
}
