namespace Vector.Swf;

/// <summary>A movie that has been read, with the room that it took. Encoding it again may take less.</summary>
public sealed class SwfFile
{
    internal SwfFile(SwfMovie movie, int length, IReadOnlyList<int> tagLengths) =>
        (Movie, Length, TagLengths) = (movie, length, tagLengths);

    /// <summary>What the file holds.</summary>
    public SwfMovie Movie { get; }

    /// <summary>The file's length in bytes, uncompressed.</summary>
    public int Length { get; }

    /// <summary>The uncompressed length of each of the movie's <see cref="SwfMovie.Tags"/>, header included.</summary>
    public IReadOnlyList<int> TagLengths { get; }

    /// <inheritdoc cref="SwfMovie.Read"/>
    public static SwfFile Read(Stream input, int maxLength = SwfMovie.DefaultMaxLength) => MovieReader.Read(input, maxLength);
}
