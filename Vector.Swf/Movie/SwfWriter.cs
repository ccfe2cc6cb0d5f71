namespace Vector.Swf;

/// <summary>
/// Writes a movie tag by tag. The header holds the length and the frame count, so nothing reaches the output until
/// <see cref="Finish()"/>; meanwhile the encoded tags wait in memory, or past 8 MiB in a temporary file.
/// </summary>
public sealed class SwfWriter : IDisposable
{
    private const int MemoryLimit = 8 << 20;
    private const int EndTagLength = 2;

    private readonly Stream _output;
    private readonly SwfHeader _header;
    private readonly BitWriter _bits;
    private readonly int _frameCountPosition;
    private Stream _body = new MemoryStream();

    /// <summary>Starts a movie. The stream need not seek, and is left open.</summary>
    /// <exception cref="ArgumentException">A field of the header does not fit; the message names it.</exception>
    public SwfWriter(Stream output, SwfHeader header)
    {
        (_output, _header) = (output, header);
        _bits = new BitWriter { Owner = nameof(SwfHeader), Encoding = TextEncodings.OfVersion(header.Version) };
        _bits.InRange(header.Version, 1, byte.MaxValue, nameof(header.Version));
        _bits.InRange((int)header.Compression, 0, (int)SwfCompression.Lzma, nameof(header.Compression));
        _bits.Write(header.Stage);
        _bits.WriteUnsignedFixed8(header.FrameRate, nameof(header.FrameRate));
        _frameCountPosition = _bits.Skip(sizeof(ushort));
        Append(_bits.Bytes);
    }

    /// <summary>The number of ShowFrame tags so far.</summary>
    public int FrameCount { get; private set; }

    /// <summary>The length that the file would have, uncompressed, if it were finished now.</summary>
    public long Length { get; private set; } = SwfHeader.PrefixLength + EndTagLength;

    /// <summary>Adds a tag to the main timeline.</summary>
    /// <exception cref="ArgumentException">A field does not fit; the message names it, and the tag was not added.</exception>
    public void Write(SwfTag tag)
    {
        _bits.Clear();
        _bits.Write(tag);
        _bits.Require(Length + _bits.Length <= int.MaxValue, nameof(Length), "of the movie must stay under 2 GiB");
        var frameCount = _bits.InRange(FrameCount + (tag is ShowFrame ? 1 : 0), 0, ushort.MaxValue, nameof(FrameCount));
        Append(_bits.Bytes);
        FrameCount = frameCount;
    }

    /// <summary>Adds the End tag and writes the file. No tag can follow.</summary>
    public void Finish() => Finish(FrameCount);

    /// <summary>Frees the waiting tags. A movie that was not finished leaves the output untouched.</summary>
    public void Dispose() => _body.Dispose();

    internal void Finish(int frameCount)
    {
        _bits.Clear();
        _bits.Owner = nameof(SwfMovie);
        _bits.WriteUInt16(frameCount, nameof(FrameCount));
        _body.Write(stackalloc byte[EndTagLength]);
        _body.Position = _frameCountPosition;
        _body.Write(_bits.Bytes);
        _body.Position = 0;

        WritePrefix();
        CopyBody();
        Dispose();
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        if (_body is MemoryStream memory && Length + bytes.Length > MemoryLimit)
        {
            _body = TemporaryFile.Create();
            memory.WriteTo(_body);
        }

        _body.Write(bytes);
        Length += bytes.Length;
    }

    private void WritePrefix()
    {
        _bits.Clear();
        _bits.WriteBytes([SwfHeader.SignatureLetters[(int)_header.Compression], .. "WS"u8, (byte)_header.Version]);
        _bits.WriteInt32((int)Length);
        _output.Write(_bits.Bytes);
    }

    private void CopyBody()
    {
        if (_header.Compression == SwfCompression.Zlib)
            Zlib.Compress(_body, _output);
        else if (_header.Compression == SwfCompression.Lzma)
            Lzma.Compress(_body, _output);
        else
            _body.CopyTo(_output);
    }
}
