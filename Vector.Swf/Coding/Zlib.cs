using System.IO.Compression;

namespace Vector.Swf;

/// <summary>The zlib streams of movies and bitmaps.</summary>
internal static class Zlib
{
    private const int SmallestLevel = 9;

    /// <summary>Up to this length, trying each strategy costs less than the rest of a conversion.</summary>
    private const int ContestLimit = 1 << 18;

    public static byte[] Compress(ReadOnlySpan<byte> data)
    {
        var best = Compress(data, ZLibCompressionStrategy.Default);
        if (data.Length > ContestLimit)
            return best;

        // Packed edges are close to noise, in which short matches cost more than they save.
        var filtered = Compress(data, ZLibCompressionStrategy.Filtered);
        return filtered.Length < best.Length ? filtered : best;
    }

    public static void Compress(Stream data, Stream output)
    {
        if (data is MemoryStream memory)
        {
            output.Write(Compress(memory.GetBuffer().AsSpan(0, (int)memory.Length)));
            return;
        }

        using var compressor = Compressor(output, ZLibCompressionStrategy.Default);
        data.CopyTo(compressor);
    }

    private static ZLibStream Compressor(Stream output, ZLibCompressionStrategy strategy) =>
        new(output, new ZLibCompressionOptions { CompressionLevel = SmallestLevel, CompressionStrategy = strategy },
            leaveOpen: true);

    private static byte[] Compress(ReadOnlySpan<byte> data, ZLibCompressionStrategy strategy)
    {
        using var output = new MemoryStream();
        using (var compressor = Compressor(output, strategy))
            compressor.Write(data);
        return output.ToArray();
    }
}
