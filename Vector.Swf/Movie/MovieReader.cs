using System.Buffers.Binary;
using System.IO.Compression;

namespace Vector.Swf;

/// <summary>Opens a file's container and reads the movie inside.</summary>
internal static class MovieReader
{
    private const int ChunkLength = 1 << 14;

    public static SwfFile Read(Stream input, int maxLength)
    {
        var (compression, version, declaredLength) = ReadPrefix(input);
        var body = ReadBody(input, compression, declaredLength, maxLength);
        var reader = new BitReader(body, SwfHeader.PrefixLength) { Encoding = TextEncodings.OfVersion(version) };
        var header = new SwfHeader(reader.Read<SwfRect>())
        {
            Version = version,
            Compression = compression,
            FrameRate = reader.ReadUnsignedFixed8(),
        };
        var frameCount = reader.ReadUInt16();
        var (tags, lengths, hasEnd) = TagDecoder.ReadAll(reader);
        if (!hasEnd && SwfHeader.PrefixLength + body.Length < declaredLength)
            throw reader.Corrupt($"the movie is cut short of its {declaredLength} bytes");
        if (ShowFrame.CountIn(tags) > ushort.MaxValue)
            throw reader.Corrupt($"the movie has more than {ushort.MaxValue} frames");

        var movie = new SwfMovie(header, tags) { DeclaredFrameCount = frameCount == ShowFrame.CountIn(tags) ? null : frameCount };
        return new(movie, SwfHeader.PrefixLength + body.Length, lengths);
    }

    private static (SwfCompression Compression, int Version, uint Length) ReadPrefix(Stream input)
    {
        Span<byte> prefix = stackalloc byte[SwfHeader.PrefixLength];
        var count = input.ReadAtLeast(prefix, prefix.Length, throwOnEndOfStream: false);
        var compression = SwfHeader.SignatureLetters.IndexOf(prefix[0]);
        if (compression < 0 || !prefix[1..].StartsWith("WS"u8))
            throw new SwfFormatException("this is not an SWF movie, which starts with FWS, CWS or ZWS", 0);
        if (count < prefix.Length)
            throw new SwfFormatException("the header is cut short", count);
        if (prefix[3] == 0)
            throw new SwfFormatException("there is no SWF version 0", 3);
        return ((SwfCompression)compression, prefix[3], BinaryPrimitives.ReadUInt32LittleEndian(prefix[4..]));
    }

    /// <summary>Players read nothing past the declared length. The buffer grows only as bytes really arrive.</summary>
    private static ReadOnlyMemory<byte> ReadBody(Stream input, SwfCompression compression, uint declaredLength, int maxLength)
    {
        var wanted = (int)Math.Clamp(Math.Min(declaredLength, maxLength + 1L) - SwfHeader.PrefixLength, 0, Array.MaxLength);
        using var body = new MemoryStream();
        try
        {
            using var decompressor = compression switch
            {
                SwfCompression.Zlib => new ZLibStream(input, CompressionMode.Decompress, leaveOpen: true),
                SwfCompression.Lzma =>
                    Lzma.Decompressor(input, Math.Max(0, (long)declaredLength - SwfHeader.PrefixLength), wanted),
                _ => null,
            };
            Copy(decompressor ?? input, body, wanted);
        }
        catch (Exception cause) when (compression != SwfCompression.None && IsBadData(cause))
        {
            var offset = SwfHeader.PrefixLength + body.Length;
            throw new SwfFormatException("the compressed data is cut short or corrupt", offset, cause: cause);
        }

        if (SwfHeader.PrefixLength + body.Length > maxLength)
            throw new SwfFormatException($"the movie is longer, uncompressed, than the limit of {maxLength} bytes", maxLength);
        return body.GetBuffer().AsMemory(0, (int)body.Length);
    }

    /// <summary>The decompressors report bad data with many types, some of them internal.</summary>
    private static bool IsBadData(Exception cause) =>
        cause is not (OutOfMemoryException or OperationCanceledException or ObjectDisposedException);

    private static void Copy(Stream source, MemoryStream target, int wanted)
    {
        var chunk = new byte[ChunkLength];
        while (target.Length < wanted
            && source.Read(chunk, 0, Math.Min(ChunkLength, wanted - (int)target.Length)) is > 0 and var count)
            target.Write(chunk, 0, count);
    }
}
