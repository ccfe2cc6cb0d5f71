using System.IO.Compression;

namespace Vector.Core;

/// <summary>Unpacks WOFF and WOFF2 into plain fonts, the only kind that HarfBuzz reads.</summary>
internal static class WebFont
{
    /// <summary>Well above the largest web fonts, and little enough to unpack at once.</summary>
    private const int MostBytes = 64 << 20;

    /// <summary>The tables that WOFF2 names by number, four letters each.</summary>
    private const string NumberedTables =
        "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOSGSUB"
        + "EBSCJSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdproptrakZapf"
        + "SilfGlatGlocFeatSill";

    public static bool IsPacked(ReadOnlySpan<byte> data) => data.StartsWith("wOFF"u8) || data.StartsWith("wOF2"u8);

    /// <exception cref="InvalidDataException">The font is damaged or too large.</exception>
    public static byte[] Unpack(byte[] data)
    {
        var header = new FontReader(data);
        var (signature, flavor, tableCount) = (header.Tag(), header.Tag(), header.Skip(4).Word());
        if (flavor == "ttcf")
            throw new InvalidDataException("a collection cannot be read from WOFF2");
        return FontWriter.Assemble(signature == "wOFF" ? ReadWoff(data, tableCount) : ReadWoff2(data, tableCount));
    }

    private static Dictionary<string, byte[]> ReadWoff(byte[] data, int tableCount)
    {
        const int HeaderLength = 44;
        var directory = new FontReader(data).Skip(HeaderLength);
        Dictionary<string, byte[]> tables = [];
        for (long i = 0, total = 0; i < tableCount; i++)
        {
            var tag = directory.Tag();
            var stored = new FontReader(data).Skip(directory.DoubleWord()).Bytes(directory.DoubleWord());
            var length = directory.DoubleWord();
            directory.Skip(4);
            RequireWithinLimit(total += length);
            tables[tag] = stored.Length == length ? stored.ToArray() : Inflate(stored, length);
        }
        return tables;
    }

    private static byte[] Inflate(ReadOnlyMemory<byte> stored, uint length)
    {
        var table = new byte[length];
        using var stream = new ZLibStream(new MemoryStream(stored.ToArray()), CompressionMode.Decompress);
        try
        {
            stream.ReadExactly(table);
            return table;
        }
        catch (IOException cause)
        {
            throw new InvalidDataException("a table of the font cannot be unpacked", cause);
        }
    }

    private static Dictionary<string, byte[]> ReadWoff2(byte[] data, int tableCount)
    {
        var file = new FontReader(data);
        var packedLength = file.Skip(20).DoubleWord();
        file.Skip(24);
        var entries = Enumerable.Range(0, tableCount).Select(_ => ReadEntry(file)).ToList();
        var total = entries.Sum(entry => entry.Length);
        RequireWithinLimit(total);
        var unpacked = new byte[total];
        if (!BrotliDecoder.TryDecompress(file.Bytes(packedLength).Span, unpacked, out _))
            throw new InvalidDataException("the font cannot be unpacked");

        var (body, tables) = (new FontReader(unpacked), new Dictionary<string, byte[]>());
        foreach (var entry in entries)
            tables[entry.Tag] = body.Bytes(entry.Length).ToArray();
        if (entries.Exists(entry => entry is { Tag: "glyf", IsTransformed: true }))
            Woff2Glyphs.Restore(tables, restoresMetrics: entries.Exists(entry => entry is { Tag: "hmtx", IsTransformed: true }));
        return tables;
    }

    private static (string Tag, long Length, bool IsTransformed) ReadEntry(FontReader directory)
    {
        const int SpelledOut = 63;
        var (transform, number) = Math.DivRem(directory.Byte(), 64);
        var tag = number == SpelledOut ? directory.Tag() : NumberedTables.Substring(4 * number, 4);
        var length = directory.PackedLength();
        var isTransformed = tag is "glyf" or "loca" ? transform == 0 : transform != 0;
        return (tag, isTransformed ? directory.PackedLength() : length, isTransformed);
    }

    private static void RequireWithinLimit(long bytes)
    {
        if (bytes > MostBytes)
            throw new InvalidDataException($"the font unpacks to more than {MostBytes >> 20} MiB");
    }
}
