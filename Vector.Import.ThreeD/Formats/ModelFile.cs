using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>A file being read, with what it may reach and how large it may be.</summary>
internal sealed record ModelFile(
    byte[] Bytes, ResourceFolder Resources, InputLimits Limits, DiagnosticLog Log, CancellationToken Cancellation)
{
    private readonly Dictionary<string, Texture?> textures = [];

    public VectorException Malformed(string message, int line = 0) => Log.Error("malformed", message, line);

    public void RequireTriangles(long count, int line = 0)
    {
        if (count > Limits.Triangles)
            throw InputLimits.Exceeded(Log.File, "triangles", Limits.Triangles, line);
    }

    /// <summary>
    /// The path of the file that a reference names, or null and the reason why not. Exporters often write the path that a file
    /// had on their own machine, so its bare name is tried too, and its extension in either case.
    /// </summary>
    public static string? Locate(ResourceFolder resources, string reference, out string reason)
    {
        if (resources.Locate(reference, out reason) is { } path)
            return path;
        var name = reference[(reference.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
        var (stem, extension) = (Path.GetFileNameWithoutExtension(name), Path.GetExtension(name));
        return new[] { name, stem + extension.ToUpperInvariant(), stem + extension.ToLowerInvariant() }
            .Select(spelling => resources.Locate(spelling, out _)).FirstOrDefault(found => found is not null);
    }

    /// <summary>The image file that a reference names, read once; null, with a warning, if it cannot be used.</summary>
    public Texture? OpenTexture(ResourceFolder resources, string reference)
    {
        if (Locate(resources, reference, out var reason) is not { } path)
            return WithoutTexture(reference, reason);
        if (!textures.TryGetValue(path, out var texture))
            textures[path] = texture = DecodeTexture(InputFile.Read(path, Limits), reference);
        return texture;
    }

    public Texture? DecodeTexture(ReadOnlySpan<byte> image, string name)
    {
        try
        {
            return new(BitmapDecoder.Decode(image, Limits.ImagePixels));
        }
        catch (InvalidDataException cause)
        {
            return WithoutTexture(name, cause.Message);
        }
    }

    public void WarnOfNoFaces(string kind) =>
        Log.Warn("unsupported", $"the model's {kind} are not drawn, only its faces; turn them into a mesh to see them");

    private Texture? WithoutTexture(string name, string reason)
    {
        Log.Warn("missing-texture", $"faces have their material's plain colour in place of the texture '{name}': {reason}");
        return null;
    }
}
