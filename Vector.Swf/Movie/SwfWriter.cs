namespace Vector.Swf;

/// <summary>
/// Writes a movie tag by tag. The header holds the length and the frame count, so nothing reaches the output until
/// <see cref="Finish()"/>; meanwhile the encoded tags wait in memory, or past 4 MiB in a temporary file.
/// </summary>
public sealed class SwfWriter : IDisposable
{
    private const int MemoryLimit = 4 << 20;
    private const int EndTagLength = 2;

    private readonly Stream output;
    private readonly SwfHeader header;
    private readonly BitWriter bits;
    private readonly int frameCountPosition;
    private readonly List<(long Position, Func<SwfTag> Tag)> reserved = [];
    private Stream body = new MemoryStream();

    /// <summary>Starts a movie. The stream need not seek, and is left open.</summary>
    /// <exception cref="ArgumentException">A field of the header does not fit; the message names it.</exception>
    public SwfWriter(Stream output, SwfHeader header)
    {
        (this.output, this.header) = (output, header);
        bits = new BitWriter { Owner = nameof(SwfHeader), Encoding = TextEncodings.OfVersion(header.Version) };
        bits.InRange(header.Version, 1, byte.MaxValue, nameof(header.Version));
        bits.InRange((int)header.Compression, 0, (int)SwfCompression.Lzma, nameof(header.Compression));
        bits.Write(header.Stage);
        bits.WriteUnsignedFixed8(header.FrameRate, nameof(header.FrameRate));
        frameCountPosition = bits.Skip(sizeof(ushort));
        Append(bits.Bytes);
    }

    /// <summary>The number of ShowFrame tags so far.</summary>
    public int FrameCount { get; private set; }

    /// <summary>The length that the file would have, uncompressed, if it were finished now, less any reserved tags.</summary>
    public long Length { get; private set; } = SwfHeader.PrefixLength + EndTagLength;

    /// <summary>Adds a tag to the main timeline.</summary>
    /// <exception cref="ArgumentException">A field does not fit; the message names it, and the tag was not added.</exception>
    public void Write(SwfTag tag)
    {
        bits.Clear();
        bits.Write(tag);
        bits.Require(Length + bits.Length <= int.MaxValue, nameof(Length), "of the movie must stay under 2 GiB");
        var frameCount = bits.InRange(FrameCount + (tag is ShowFrame ? 1 : 0), 0, ushort.MaxValue, nameof(FrameCount));
        Append(bits.Bytes);
        FrameCount = frameCount;
    }

    /// <summary>
    /// Keeps the next place for a tag that is made only by <see cref="Finish()"/>, such as a font that is still growing.
    /// </summary>
    public void Reserve(Func<SwfTag> tag) => reserved.Add((body.Length, tag));

    /// <summary>Adds the End tag and writes the file. No tag can follow.</summary>
    public void Finish()
    {
        if (reserved.Count > 0)
            FillReservedPlaces();
        Finish(FrameCount);
    }

    /// <summary>Frees the waiting tags. A movie that was not finished leaves the output untouched.</summary>
    public void Dispose() => body.Dispose();

    internal void Finish(int frameCount)
    {
        bits.Clear();
        bits.Owner = nameof(SwfMovie);
        bits.WriteUInt16(frameCount, nameof(FrameCount));
        body.Write(stackalloc byte[EndTagLength]);
        body.Position = frameCountPosition;
        body.Write(bits.Bytes);
        body.Position = 0;

        WritePrefix();
        CopyBody();
        Dispose();
    }

    /// <summary>Copies the waiting tags to a new body, with the reserved ones between them.</summary>
    private void FillReservedPlaces()
    {
        using var waiting = body;
        (body, Length, waiting.Position) = (new MemoryStream(), Length - waiting.Length, 0);
        var buffer = new byte[1 << 16];
        foreach (var (position, tag) in reserved)
        {
            CopyUpTo(position);
            Write(tag());
        }
        CopyUpTo(waiting.Length);

        void CopyUpTo(long end)
        {
            while (waiting.Position < end)
                Append(buffer.AsSpan(0, waiting.Read(buffer, 0, (int)Math.Min(buffer.Length, end - waiting.Position))));
        }
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        if (body is MemoryStream memory && Length + bytes.Length > MemoryLimit)
        {
            body = TemporaryFile.Create();
            memory.WriteTo(body);
        }

        body.Write(bytes);
        Length += bytes.Length;
    }

    private void WritePrefix()
    {
        bits.Clear();
        bits.WriteBytes([SwfHeader.SignatureLetters[(int)header.Compression], .. "WS"u8, (byte)header.Version]);
        bits.WriteInt32((int)Length);
        output.Write(bits.Bytes);
    }

    private void CopyBody()
    {
        if (header.Compression == SwfCompression.Zlib)
            Zlib.Compress(body, output);
        else if (header.Compression == SwfCompression.Lzma)
            Lzma.Compress(body, output);
        else
            body.CopyTo(output);
    }
}
