using System.IO.Compression;
using Vector.Core;

namespace Vector.Tests.Typography;

/// <summary>Packs the tables of a font as the web does.</summary>
internal static class WebFontWriter
{
    public static byte[] Woff(Dictionary<string, byte[]> tables)
    {
        var (file, body) =
            (new FontWriter().Tag("wOFF").DoubleWords(0x10000, 0).Words(tables.Count).Bytes(new byte[30]), new FontWriter());
        foreach (var (tag, table) in tables)
        {
            var packed = Pack(table, stream => new ZLibStream(stream, CompressionLevel.Optimal));
            var stored = packed.Length < table.Length ? packed : table;
            file.Tag(tag).DoubleWords(44 + 20 * tables.Count + body.Length, stored.Length, table.Length, 0);
            body.Bytes(stored);
        }
        return file.Bytes(body.ToArray()).ToArray();
    }

    /// <summary>The glyf and loca tables must be transformed already.</summary>
    public static byte[] Woff2(Dictionary<string, byte[]> tables)
    {
        var packed = Pack(
            [.. tables.Values.SelectMany(table => table)], stream => new BrotliStream(stream, CompressionLevel.Fastest));
        var file = new FontWriter().Tag("wOF2").DoubleWords(0x10000, 0).Words(tables.Count, 0).DoubleWords(0, packed.Length)
            .Bytes(new byte[24]);
        foreach (var (tag, table) in tables)
        {
            byte[] length = [(byte)(0x80 | (table.Length >> 7)), (byte)(table.Length & 0x7F)];
            file.Bytes(63).Tag(tag).Bytes(length).Bytes(tag is "glyf" or "loca" ? length : []);
        }
        return file.Bytes(packed).ToArray();
    }

    private static byte[] Pack(byte[] bytes, Func<Stream, Stream> packer)
    {
        var packed = new MemoryStream();
        using (var stream = packer(packed))
            stream.Write(bytes);
        return packed.ToArray();
    }
}
