using System.Buffers.Binary;
using System.Text;
using Field = System.Runtime.CompilerServices.CallerArgumentExpressionAttribute;

namespace Vector.Swf;

/// <summary>
/// Packs fields into bytes, and refuses by name any that does not fit. Bit fields run from the high bit down; whole bytes
/// are little-endian and start on a byte boundary.
/// </summary>
internal sealed class BitWriter
{
    private byte[] buffer = new byte[256];
    private int used;
    private ulong pending;
    private int pendingCount;

    /// <summary>The tag or structure being written, for messages.</summary>
    public string Owner { get; set; } = "";

    public Dialect Dialect { get; set; } = Dialect.Richest;

    public Encoding Encoding { get; init; } = TextEncodings.Unicode;

    public bool AllowsZeroIds { get; set; }

    public int Length => Bytes.Length;

    /// <summary>What has been written, padded to a whole byte.</summary>
    public Span<byte> Bytes
    {
        get
        {
            Align();
            return buffer.AsSpan(0, used);
        }
    }

    public void Write<T>(T value) where T : ISwfValue<T> => value.Write(this);

    public void WriteAll<T>(SwfList<T> values) where T : ISwfValue<T>
    {
        foreach (var value in values.AsSpan())
            value.Write(this);
    }

    /// <summary>Writes the low <paramref name="count"/> bits, at most 32, of a value that is known to fit.</summary>
    public void WriteBits(int value, int count)
    {
        pending = (pending << count) | ((uint)value & ((1UL << count) - 1));
        pendingCount += count;
        if (pendingCount < 32)
            return;

        pendingCount -= 32;
        BinaryPrimitives.WriteUInt32BigEndian(Extend(sizeof(uint)), (uint)(pending >> pendingCount));
    }

    public void WriteUnsigned(int value, int count, [Field(nameof(value))] string field = "") =>
        WriteBits(InRange(value, 0, (1 << count) - 1, field), count);

    public void WriteFlags(params ReadOnlySpan<bool> flags)
    {
        foreach (var flag in flags)
            WriteBits(flag ? 1 : 0, 1);
    }

    /// <summary>Writes the width that the signed <paramref name="values"/> need, then each in that width.</summary>
    public void WritePacked(int widthBits, params ReadOnlySpan<int> values)
    {
        var width = Bits.Signed(values);
        WriteBits(width, widthBits);
        foreach (var value in values)
            WriteBits(value, width);
    }

    public void Align()
    {
        if (pendingCount % 8 != 0)
            WriteBits(0, 8 - pendingCount % 8);
        for (; pendingCount > 0; pendingCount -= 8)
            Extend(1)[0] = (byte)(pending >> (pendingCount - 8));
    }

    public void WriteByte(int value, [Field(nameof(value))] string field = "") =>
        Reserve(1)[0] = (byte)InRange(value, 0, byte.MaxValue, field);

    public void WriteUInt16(int value, [Field(nameof(value))] string field = "") =>
        BinaryPrimitives.WriteUInt16LittleEndian(Reserve(2), (ushort)InRange(value, 0, ushort.MaxValue, field));

    public void WriteInt16(int value, [Field(nameof(value))] string field = "") =>
        BinaryPrimitives.WriteInt16LittleEndian(Reserve(2), (short)InRange(value, short.MinValue, short.MaxValue, field));

    public void WriteInt32(int value) => BinaryPrimitives.WriteInt32LittleEndian(Reserve(4), value);

    public void WriteSingle(float value) => BinaryPrimitives.WriteSingleLittleEndian(Reserve(4), value);

    /// <summary>Writes a character's identifier or a depth.</summary>
    public void WriteId(int value, [Field(nameof(value))] string field = "") =>
        WriteUInt16(InRange(value, AllowsZeroIds ? 0 : 1, ushort.MaxValue, field));

    public void WriteFixed8(Fixed8 value, [Field(nameof(value))] string field = "") => WriteInt16(Signed(value, 16, field));

    public void WriteUnsignedFixed8(Fixed8 value, [Field(nameof(value))] string field = "") =>
        WriteUInt16(Steps(value.Steps, 0, ushort.MaxValue, Fixed8.One, field));

    public void WriteFixed16(Fixed16 value, [Field(nameof(value))] string field = "") => WriteInt32(Signed(value, 32, field));

    public void WriteBytes(ReadOnlySpan<byte> bytes) => bytes.CopyTo(Reserve(bytes.Length));

    public void WriteString(string text, [Field(nameof(text))] string field = "")
    {
        WriteBytes(Encode(text, field));
        WriteByte(0);
    }

    /// <summary>Writes a font's name, which has a length in place of a terminator.</summary>
    public void WriteCountedString(string text, [Field(nameof(text))] string field = "")
    {
        var bytes = Encode(text, field);
        WriteByte(bytes.Length, $"{field}.Length");
        WriteBytes(bytes);
    }

    /// <summary>Leaves room for a length or offset that <see cref="PatchUInt16"/> or <see cref="PatchInt32"/> fills in.</summary>
    public int Skip(int count)
    {
        Reserve(count).Clear();
        return used - count;
    }

    public void PatchUInt16(int position, int value, string field) =>
        BinaryPrimitives.WriteUInt16LittleEndian(Bytes[position..], (ushort)InRange(value, 0, ushort.MaxValue, field));

    public void PatchInt32(int position, int value) => BinaryPrimitives.WriteInt32LittleEndian(Bytes[position..], value);

    public void Remove(int position, int count)
    {
        Bytes[(position + count)..].CopyTo(Bytes[position..]);
        used -= count;
    }

    public void Clear() => used = pendingCount = 0;

    public int InRange(int value, int minimum, int maximum, [Field(nameof(value))] string field = "") =>
        value >= minimum && value <= maximum ? value : throw OutOfRange(value, minimum, maximum, field);

    public int Signed(int value, int bits, [Field(nameof(value))] string field = "") =>
        InRange(value, -1 << (bits - 1), ~(-1 << (bits - 1)), field);

    public int Signed(Fixed8 value, int bits, [Field(nameof(value))] string field = "") =>
        Steps(value.Steps, -1 << (bits - 1), ~(-1 << (bits - 1)), Fixed8.One, field);

    public int Signed(Fixed16 value, int bits, [Field(nameof(value))] string field = "") =>
        Steps(value.Steps, -1 << (bits - 1), ~(-1 << (bits - 1)), Fixed16.One, field);

    public void Require(bool condition, string field, string rule)
    {
        if (!condition)
            throw Refusal(field, rule);
    }

    public ArgumentException Refusal(string field, string rule) => new($"{Owner}: {field} {rule}.");

    private ArgumentException OutOfRange(double value, double minimum, double maximum, string field) =>
        Refusal(field, FormattableString.Invariant($"is {value}, but must be from {minimum} to {maximum}"));

    private int Steps(double steps, int minimum, int maximum, double one, string field) =>
        steps >= minimum && steps <= maximum ? (int)steps : throw OutOfRange(steps / one, minimum / one, maximum / one, field);

    private byte[] Encode(string text, string field)
    {
        Require(!text.Contains('\0', StringComparison.Ordinal), field, "must not hold a zero character");
        try
        {
            return Encoding.GetBytes(text);
        }
        catch (EncoderFallbackException)
        {
            throw Refusal(field, $"holds a character that {Encoding.WebName}, the encoding of this SWF version, lacks");
        }
    }

    private Span<byte> Reserve(int count)
    {
        Align();
        return Extend(count);
    }

    private Span<byte> Extend(int count)
    {
        if (buffer.Length - used < count)
            Array.Resize(ref buffer, Math.Max(checked(used + count), (int)Math.Min(2L * buffer.Length, Array.MaxLength)));
        used += count;
        return buffer.AsSpan(used - count, count);
    }
}
