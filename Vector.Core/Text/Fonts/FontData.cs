using System.IO.MemoryMappedFiles;
using System.Security.Cryptography;
using HarfBuzzSharp;

namespace Vector.Core;

/// <summary>The bytes of a font or a collection, in a file or in memory.</summary>
internal sealed class FontData
{
    private readonly byte[]? bytes;

    private FontData(string identity, byte[]? bytes) => (Identity, this.bytes) = (identity, bytes);

    /// <summary>The file's path or a hash of the bytes, so that a font embedded in many drawings is known as one.</summary>
    public string Identity { get; }

    public static FontData FromFile(string path) => new(path, null);

    public static FontData FromBytes(byte[] bytes) => new(Convert.ToHexString(SHA256.HashData(bytes)), bytes);

    /// <summary>The data as plain TrueType or OpenType.</summary>
    /// <exception cref="InvalidDataException">It is a damaged web font.</exception>
    public Blob Open()
    {
        var blob = bytes is null ? Map(Identity) : Copy(bytes);
        if (!WebFont.IsPacked(blob.AsSpan()))
            return blob;
        using (blob)
            return Copy(WebFont.Unpack(blob.AsSpan().ToArray()));
    }

    private static unsafe Blob Copy(byte[] bytes)
    {
        fixed (byte* start = bytes)
            return new((nint)start, bytes.Length, MemoryMode.Duplicate);
    }

    /// <summary>A mapped file costs only the pages that are read, which for most fonts are those of their names.</summary>
    private static Blob Map(string path)
    {
        using var stream = File.OpenRead(path);
        if (stream.Length is 0 or > int.MaxValue)
            throw new InvalidDataException("the file is not a font");
        using var file = MemoryMappedFile.CreateFromFile(
            stream, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, true);
        var view = file.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        return new(view.SafeMemoryMappedViewHandle.DangerousGetHandle(), (int)stream.Length, MemoryMode.ReadOnly, view.Dispose);
    }
}
