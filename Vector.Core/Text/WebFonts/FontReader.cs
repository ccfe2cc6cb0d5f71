using System.Buffers.Binary;

namespace Vector.Core;

/// <summary>Reads the big-endian numbers of a font file. Reading past the end is an <see cref="InvalidDataException"/>.</summary>
internal sealed class FontReader(ReadOnlyMemory<byte> data)
{
    private ReadOnlyMemory<byte> rest = data;

    public ReadOnlyMemory<byte> Bytes(long count)
    {
        if (count < 0 || count > rest.Length)
            throw new InvalidDataException("the font is cut short");
        var taken = rest[..(int)count];
        rest = rest[(int)count..];
        return taken;
    }

    public FontReader Skip(long count)
    {
        Bytes(count);
        return this;
    }

    public int Byte() => Bytes(1).Span[0];

    public int Word() => BinaryPrimitives.ReadUInt16BigEndian(Bytes(2).Span);

    public uint DoubleWord() => BinaryPrimitives.ReadUInt32BigEndian(Bytes(4).Span);

    public string Tag() => System.Text.Encoding.Latin1.GetString(Bytes(4).Span);

    /// <summary>WOFF2's UIntBase128: seven bits a byte, with the top bit set on all but the last.</summary>
    public long PackedLength()
    {
        const int MostBytes = 5;
        long value = 0;
        for (var i = 0; i < MostBytes; i++)
        {
            var next = Byte();
            value = (value << 7) + (next & 0x7F);
            if (next < 0x80)
                return value;
        }
        throw new InvalidDataException("a length in the font is too long");
    }

    /// <summary>WOFF2's 255UInt16: one byte, of which the three highest values say that more follow.</summary>
    public int PackedWord() => Byte() switch
    {
        253 => Word(),
        254 => 506 + Byte(),
        255 => 253 + Byte(),
        var small => small,
    };
}
