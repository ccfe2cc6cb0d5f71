using System.Numerics;
using System.Text;
using System.Text.Json;
using SharpGLTF.Schema2;
using SharpGLTF.Validation;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Opens a glTF or GLB file with SharpGLTF, and copies out all that is needed, so that no fault shows later.</summary>
internal static class GltfReader
{
    public static Model Read(ModelFile file)
    {
        try
        {
            var isBinary = file.Bytes.AsSpan().StartsWith("glTF"u8);
            var bytes = isBinary ? file.Bytes : Encoding.UTF8.GetBytes(TextFile.Decode(file.Bytes));
            using var json = JsonDocument.Parse(isBinary ? JsonChunkOf(file) : bytes);
            var manifest = new GltfManifest(json.RootElement, file);
            var context = ReadContext.Create(manifest.Fetch);

            // Strict validation refuses many files that every viewer shows.
            context.Validation = ValidationMode.Skip;
            var root = isBinary
                ? context.ReadBinarySchema2(new MemoryStream(bytes))
                : context.ReadTextSchema2(new MemoryStream(bytes));
            return new(new GltfScene(root, new(new(manifest, file), file), file).Clips(), Vector3.UnitY);
        }
        catch (Exception cause) when (cause is not (VectorException or OperationCanceledException or OutOfMemoryException))
        {
            // Unvalidated, the library meets a broken file with any kind of exception.
            throw file.Malformed($"the file is not a sound glTF model: {cause.Message.Split('\n')[0].Trim()}");
        }
    }

    /// <summary>Checks every chunk's length on the way, since the library allocates whatever they claim.</summary>
    private static ReadOnlyMemory<byte> JsonChunkOf(ModelFile file)
    {
        const int LengthOffset = 8, HeaderBytes = 12, ChunkHeaderBytes = 8;
        List<ReadOnlyMemory<byte>> chunks = [];
        var end = file.Bytes.Length < HeaderBytes ? long.MaxValue : BitConverter.ToUInt32(file.Bytes, LengthOffset);
        for (long at = HeaderBytes; at < end; at += ChunkHeaderBytes + chunks[^1].Length)
        {
            var room = file.Bytes.Length - at - ChunkHeaderBytes;
            var length = room < 0 ? long.MaxValue : BitConverter.ToUInt32(file.Bytes, (int)at);
            if (length > room)
                throw file.Malformed("the file is cut short");
            chunks.Add(file.Bytes.AsMemory((int)at + ChunkHeaderBytes, (int)length));
        }
        return chunks.FirstOrDefault();
    }
}
