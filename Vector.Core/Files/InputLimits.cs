namespace Vector.Core;

/// <summary>How large an input may be before it is refused. The defaults lie well above real files.</summary>
public sealed record InputLimits
{
    /// <summary>The bytes of one file, after unzipping; 256 MiB by default.</summary>
    public long Bytes { get; init; } = 256L << 20;

    /// <summary>The depth of elements inside one another; 1,000 by default.</summary>
    public long Nesting { get; init; } = 1_000;

    /// <summary>The characters that XML entities may expand to; 10 million by default.</summary>
    public long EntityCharacters { get; init; } = 10_000_000;

    /// <summary>The elements drawn, counting each time that one is reused; 2 million by default.</summary>
    public long Elements { get; init; } = 2_000_000;

    /// <summary>The dashes of all strokes together; 1 million by default.</summary>
    public long Dashes { get; init; } = 1_000_000;

    /// <summary>The pixels of all of a file's images together; 64 million by default.</summary>
    public long ImagePixels { get; init; } = 64_000_000;

    /// <summary>
    /// The pixels that all the filters of one frame work on, counted again for each step; 4 billion by default.
    /// </summary>
    public long FilterPixels { get; init; } = 4_000_000_000;

    /// <summary>The triangles of one 3D frame; 2 million by default.</summary>
    public long Triangles { get; init; } = 2_000_000;

    /// <summary>The frames of an animation; 16,000 by default, the most that Flash plays.</summary>
    public long Frames { get; init; } = 16_000;

    /// <summary>The error for an input past the limit that the command line calls <paramref name="name"/>.</summary>
    internal static VectorException Exceeded(string file, string name, long limit, int line = 0) =>
        new(file, "limit",
            $"the input is past the {name} limit of {limit}; if it is sound, raise that with --limit {name}=N", line);
}
