using System.IO.Compression;
using Vector.Core;

namespace Vector.Cli;

/// <summary>Serves an SVG input, and the images that it may refer to, for the browser to draw by itself.</summary>
internal sealed class SourceFiles(string path, string? chosenResources, InputLimits limits)
{
    public const string Route = "/source/";

    /// <summary>A drawing is as little trusted here as by the importer: no script runs, and no other server is asked.</summary>
    private const string Policy =
        "sandbox allow-same-origin; default-src 'none'; img-src 'self' data:; style-src 'unsafe-inline'; font-src data:";

    private static readonly string[] ImageExtensions = [".png", ".jpg", ".jpeg", ".gif", ".webp", .. SvgOptions.Extensions];

    private readonly string root = chosenResources ?? new FileInfo(path).DirectoryName ?? "";

    /// <summary>The drawing's place under the resources folder, so that its relative references lead where they should.</summary>
    public string Address => Route + WebAddress.Relative(root, path).Replace("../", "", StringComparison.Ordinal);

    public Reply Serve(Uri address)
    {
        if (Uri.UnescapeDataString(address.AbsolutePath) == Uri.UnescapeDataString(Address))
            return Read(path, ".svg");
        var image = new ResourceFolder(root).Locate(address.AbsolutePath[Route.Length..], out _);
        return image is not null && InputFinder.HasExtension(image, ImageExtensions)
            ? Read(image, InputFinder.HasExtension(image, SvgOptions.Extensions) ? ".svg" : image)
            : Reply.NotFound;
    }

    private Reply Read(string file, string typeName)
    {
        var bytes = InputFile.Read(file, limits);
        if (bytes is [0x1F, 0x8B, ..])
        {
            using var unzipped = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
            bytes = InputFile.Read(unzipped, file, limits);
        }
        return Reply.Named(typeName, bytes) with { Policy = Policy };
    }
}
