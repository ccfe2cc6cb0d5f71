using System.Text.Json;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// What must be known of a glTF file before SharpGLTF reads it: what it requires, how large it claims to be, what it refers to.
/// </summary>
internal sealed class GltfManifest
{
    private static readonly string[] KnownExtensions =
        ["KHR_lights_punctual", "KHR_mesh_quantization", "KHR_texture_transform", "EXT_mesh_gpu_instancing", "EXT_texture_webp"];

    /// <summary>
    /// The start of a PNG file, which satisfies the library in place of an image that is read only if a face uses it.
    /// </summary>
    private static readonly byte[] StandInImage = [0x89, .. "PNG\r\n\x1A\n"u8, .. new byte[24]];

    private readonly ModelFile file;
    private readonly string?[] imageAddresses;
    private readonly HashSet<string?> bufferAddresses;
    private long bytesFetched;

    /// <exception cref="VectorException">The file needs what we lack, or is past a limit.</exception>
    public GltfManifest(JsonElement root, ModelFile file)
    {
        this.file = file;
        RequireKnownExtensions(root);
        RequireAccessorsWithinLimit(root);
        RequireTree(root);
        imageAddresses = [.. Items(root, "images").Select(AddressOf)];
        bufferAddresses = [.. Items(root, "buffers").Select(AddressOf).Select(address => Uri.UnescapeDataString(address ?? ""))];
    }

    /// <summary>The file that holds an image; null if the image is within the model.</summary>
    public string? AddressOfImage(int index) => imageAddresses[index];

    public ArraySegment<byte> Fetch(string address)
    {
        if (!bufferAddresses.Contains(Uri.UnescapeDataString(address)))
            return StandInImage;
        var path = ModelFile.Locate(file.Resources, address, out var reason)
            ?? throw file.Log.Error("missing-buffer", $"the model's data in '{address}' cannot be read: {reason}");
        var bytes = InputFile.Read(path, file.Limits);
        return (bytesFetched += bytes.Length) <= file.Limits.Bytes
            ? bytes
            : throw InputLimits.Exceeded(file.Log.File, "bytes", file.Limits.Bytes);
    }

    private static IEnumerable<JsonElement> Items(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var list) ? list.EnumerateArray() : Enumerable.Empty<JsonElement>();

    private static string? AddressOf(JsonElement owner) =>
        owner.TryGetProperty("uri", out var uri) && uri.GetString() is { } address
            && !address.StartsWith("data:", StringComparison.OrdinalIgnoreCase)
            ? address
            : null;

    /// <summary>The material extensions only refine a look that is one colour a face here anyway.</summary>
    private void RequireKnownExtensions(JsonElement root)
    {
        var lacking = Items(root, "extensionsRequired").Select(name => name.ToString())
            .Where(name => !KnownExtensions.Contains(name) && !name.StartsWith("KHR_materials_", StringComparison.Ordinal));
        if (string.Join(" and ", lacking) is { Length: > 0 } names)
            throw file.Log.Error("unsupported", $"the model requires {names}, which Vector lacks; export it again without");
    }

    /// <summary>An accessor need have no bytes behind it, so its count can be anything.</summary>
    private void RequireAccessorsWithinLimit(JsonElement root)
    {
        var total = 0.0;
        foreach (var count in Items(root, "accessors").Select(accessor => accessor.GetProperty("count").GetInt64()))
        {
            file.RequireTriangles(count / 3);
            if ((total += Math.Abs((double)count) * sizeof(float)) > file.Limits.Bytes)
                throw InputLimits.Exceeded(file.Log.File, "bytes", file.Limits.Bytes);
        }
    }

    /// <summary>The library follows parents without end if they form a circle.</summary>
    private void RequireTree(JsonElement root)
    {
        Dictionary<int, int> parents = [];
        foreach (var (index, node) in Items(root, "nodes").Index())
        {
            foreach (var child in Items(node, "children"))
            {
                if (!parents.TryAdd(child.GetInt32(), index))
                    throw file.Malformed($"node {child} is the child of two nodes");
            }
        }
        foreach (var start in parents.Keys)
        {
            for (var (node, depth) = (start, 1); parents.TryGetValue(node, out node); depth++)
            {
                if (node == start || depth > parents.Count)
                    throw file.Malformed($"node {node} is its own ancestor");
                if (depth > file.Limits.Nesting)
                    throw InputLimits.Exceeded(file.Log.File, "nesting", file.Limits.Nesting);
            }
        }
    }
}
