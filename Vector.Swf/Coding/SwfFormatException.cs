namespace Vector.Swf;

/// <summary>The bytes are not a movie, are cut short or corrupt, or exceed the reader's limit.</summary>
public sealed class SwfFormatException : Exception
{
    internal SwfFormatException(string problem, long offset, SwfTagCode? tag = null, Exception? cause = null)
        : base($"{problem} (at byte {offset}{(tag is { } code ? $", in {SwfTag.NameOf(code)}" : "")})", cause)
    {
        Offset = offset;
        Tag = tag;
    }

    /// <summary>Where the fault lies, in bytes from the start of the uncompressed file.</summary>
    public long Offset { get; }

    /// <summary>The tag that holds the fault; null in the header or between tags.</summary>
    public SwfTagCode? Tag { get; }
}
