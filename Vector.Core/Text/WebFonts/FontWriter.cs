using System.Text;

namespace Vector.Core;

/// <summary>Writes the big-endian numbers of a font file.</summary>
internal sealed class FontWriter
{
    private readonly List<byte> bytes = [];

    public int Length => bytes.Count;

    /// <summary>A font file of the given tables, without the checksums and search hints that HarfBuzz ignores.</summary>
    public static byte[] Assemble(IReadOnlyDictionary<string, byte[]> tables)
    {
        const int HeaderLength = 12, EntryLength = 16, TrueTypeVersion = 0x10000;
        var (directory, body) = (new FontWriter().DoubleWords(TrueTypeVersion).Words(tables.Count, 0, 0, 0), new FontWriter());
        foreach (var (tag, table) in tables.OrderBy(table => table.Key, StringComparer.Ordinal))
        {
            directory.Tag(tag).DoubleWords(0, HeaderLength + EntryLength * tables.Count + body.Length, table.Length);
            body.Bytes(table).Bytes(new byte[-table.Length & 3]);
        }
        return [.. directory.bytes, .. body.bytes];
    }

    public FontWriter Bytes(params ReadOnlySpan<byte> values)
    {
        bytes.AddRange(values);
        return this;
    }

    public FontWriter Words(params ReadOnlySpan<int> values)
    {
        foreach (var value in values)
            Bytes((byte)(value >> 8), (byte)value);
        return this;
    }

    public FontWriter DoubleWords(params ReadOnlySpan<int> values)
    {
        foreach (var value in values)
            Words(value >> 16, value);
        return this;
    }

    public FontWriter Tag(string tag) => Bytes(Encoding.Latin1.GetBytes(tag));

    public byte[] ToArray() => [.. bytes];
}
