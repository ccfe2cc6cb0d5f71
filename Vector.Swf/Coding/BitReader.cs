using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;

namespace Vector.Swf;

/// <summary>The mirror of <see cref="BitWriter"/>, over one tag's bytes or a whole movie's. It never reads past them.</summary>
internal sealed class BitReader(ReadOnlyMemory<byte> bytes, int origin = 0)
{
    private ulong pending;
    private int pendingCount;

    /// <summary>The tag being read, for messages.</summary>
    public SwfTagCode? Tag { get; private init; }

    public Dialect Dialect { get; set; } = Dialect.Richest;

    public Encoding Encoding { get; set; } = TextEncodings.Unicode;

    /// <summary>
    /// Whether the bytes hold something that players bear but the writer refuses, such as a style outside its table.
    /// </summary>
    public bool IsIrregular { get; private set; }

    /// <summary>Whether an identifier or depth was zero.</summary>
    public bool HasZeroIds { get; private set; }

    public int Position { get; private set; }

    public int Remaining => bytes.Length - Position;

    public T Read<T>() where T : ISwfValue<T> => T.Read(this);

    /// <summary>The list grows as items arrive, so a false count runs out of bytes rather than memory.</summary>
    public SwfList<T> ReadList<T>(int count, Func<BitReader, T> read)
    {
        var items = new List<T>();
        while (items.Count < count)
            items.Add(read(this));
        return [.. items];
    }

    public SwfList<T> ReadList<T>(int count) where T : ISwfValue<T> => ReadList(count, T.Read);

    public int ReadBits(int count)
    {
        for (; pendingCount < count; pendingCount += 8)
            pending = (pending << 8) | Take(1)[0];
        pendingCount -= count;
        return (int)((pending >> pendingCount) & ((1UL << count) - 1));
    }

    public int ReadSigned(int count) => ReadBits(count) << (32 - count) >> (32 - count);

    public bool ReadFlag() => ReadBits(1) == 1;

    public void Align() => pendingCount = 0;

    public byte PeekByte() => Remaining > 0 ? bytes.Span[Position] : throw Truncated();

    public byte ReadByte() => ReadSpan(1)[0];

    public int ReadUInt16() => BinaryPrimitives.ReadUInt16LittleEndian(ReadSpan(2));

    public int ReadInt16() => BinaryPrimitives.ReadInt16LittleEndian(ReadSpan(2));

    public int ReadInt32() => BinaryPrimitives.ReadInt32LittleEndian(ReadSpan(4));

    public float ReadSingle() => BinaryPrimitives.ReadSingleLittleEndian(ReadSpan(4));

    public int ReadId()
    {
        var id = ReadUInt16();
        HasZeroIds |= id == 0;
        return id;
    }

    public Fixed8 ReadFixed8() => ReadInt16() / Fixed8.One;

    public Fixed8 ReadUnsignedFixed8() => ReadUInt16() / Fixed8.One;

    public Fixed16 ReadFixed16() => ReadInt32() / Fixed16.One;

    public ReadOnlySpan<byte> ReadSpan(int count)
    {
        Align();
        return Take(count);
    }

    public SwfList<byte> ReadBytes(int count) => SwfList.Create(ReadSpan(count));

    public SwfList<byte> ReadRest() => ReadBytes(Remaining);

    /// <summary>Some tools leave the terminator off a string that ends its tag.</summary>
    public string ReadString()
    {
        var end = bytes.Span[Position..].IndexOf((byte)0);
        return Decode(ReadSpan(end < 0 ? Math.Max(Remaining, 1) : end + 1));
    }

    public string ReadCountedString()
    {
        var text = Decode(ReadSpan(ReadByte()));
        Expect(Encoding.GetByteCount(text) <= byte.MaxValue);
        return text;
    }

    /// <summary>A reader of the next <paramref name="count"/> bytes, which this one passes over.</summary>
    public BitReader Slice(int count, SwfTagCode? tag)
    {
        if ((uint)count > Remaining)
            throw new SwfFormatException(
                $"{(uint)count} bytes are declared, but only {Remaining} remain", origin + Position, tag);
        var slice = new BitReader(bytes.Slice(Position, count), origin + Position) { Tag = tag, Encoding = Encoding };
        ReadSpan(count);
        return slice;
    }

    public void Seek(int position)
    {
        Align();
        Position = (uint)position <= bytes.Length ? position : throw Corrupt("an offset points outside the tag");
    }

    public void Expect(bool isRegular) => IsIrregular |= !isRegular;

    public SwfFormatException Corrupt(string problem) => new(problem, origin + Position, Tag);

    private SwfFormatException Truncated() => Corrupt("the data ends too soon");

    private ReadOnlySpan<byte> Take(int count)
    {
        if ((uint)count > Remaining)
            throw Truncated();
        Position += count;
        return bytes.Span.Slice(Position - count, count);
    }

    /// <summary>Older tools wrote their own code page into movies of any version.</summary>
    private string Decode(ReadOnlySpan<byte> text)
    {
        text = text.IndexOf((byte)0) is >= 0 and var end ? text[..end] : text;
        return (Utf8.IsValid(text) ? Encoding : TextEncodings.Western).GetString(text);
    }
}
