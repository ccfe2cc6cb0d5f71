using Vector.Cli;

namespace Vector.Benchmarks;

/// <summary>How one drawing fared.</summary>
/// <param name="Drawing">The SVG file.</param>
/// <param name="Fault">Why it does not match; null if it does.</param>
internal sealed record Score(Input Drawing, string? Fault)
{
    /// <summary>Whether the movie holds a bitmap although the drawing has no image, filter, pattern or mask.</summary>
    public bool IsFlattened { get; init; }

    /// <summary>The movie's bytes to each of the gzipped drawing's.</summary>
    public double RelativeSize { get; init; }

    /// <summary>The outermost subfolder that it lies in, if any.</summary>
    public string? Folder => Drawing.Name.Split(Path.DirectorySeparatorChar) is [var first, _, ..] ? first : null;
}
