using System.Buffers.Binary;
using System.Numerics;
using SharpCompress.Compressors.LZMA;

namespace Vector.Swf;

/// <summary>The body of a ZWS file: the payload's length, five bytes of LZMA properties, and the payload.</summary>
internal static class Lzma
{
    private const int PropertiesLength = 5;
    private const int MinDictionary = 1 << 12;
    private const int MaxDictionary = 1 << 23;
    private const int FastBytes = 64;

    public static void Compress(Stream data, Stream output)
    {
        // Some decoders, xz among them, take only a power of two.
        var dictionary = BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(data.Length, MinDictionary, MaxDictionary));
        var settings = new LzmaEncoderProperties(eos: true, (int)dictionary, FastBytes);
        using var payload = new MemoryStream();
        byte[] properties;
        using (var compressor = LzmaStream.Create(settings, false, payload))
        {
            properties = compressor.Properties;
            data.CopyTo(compressor);
        }

        var bytes = payload.ToArray();
        Span<byte> length = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32LittleEndian(length, bytes.Length);
        output.Write(length);
        output.Write(properties);
        output.Write(bytes);
    }

    public static Stream Decompressor(Stream input, long declaredLength, int wantedLength)
    {
        var prefix = new byte[sizeof(int) + PropertiesLength];
        input.ReadExactly(prefix);
        var properties = prefix[sizeof(int)..];

        // The decoder allocates the dictionary that the file asks for, but none longer than the output can be of use.
        var dictionary = properties.AsSpan(1);
        var useful = Math.Min(BinaryPrimitives.ReadUInt32LittleEndian(dictionary), wantedLength);
        BinaryPrimitives.WriteInt32LittleEndian(dictionary, (int)Math.Max(useful, MinDictionary));
        return LzmaStream.Create(properties, input, -1, declaredLength, leaveOpen: true);
    }
}
