using System.IO.Compression;
using System.IO.Packaging;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Xml;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Reads a 3MF package: finds its model, and expands the build's components into parts.</summary>
internal sealed class ThreeMfReader
{
    private const string ModelRelationship = "http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel";

    private readonly ModelFile file;
    private readonly Package package;
    private readonly Dictionary<Uri, ThreeMfDocument> documents = [];
    private readonly Dictionary<ThreeMfObject, (long Uses, long Triangles)?> sizes = [];

    private ThreeMfReader(ModelFile file, Package package) => (this.file, this.package) = (file, package);

    public static Model Read(ModelFile file)
    {
        try
        {
            RequireUnzippedWithinLimit(file);
            using var package = Package.Open(new MemoryStream(file.Bytes, writable: false), FileMode.Open, FileAccess.Read);
            return new ThreeMfReader(file, package).ReadBuild();
        }
        catch (Exception cause) when (cause is InvalidDataException or IOException or XmlException or FormatException
            or ArgumentException or InvalidOperationException or NotSupportedException or OverflowException)
        {
            throw file.Malformed($"the file is not a sound 3MF package: {cause.Message}");
        }
    }

    /// <summary>An entry is never inflated past the length that it declares.</summary>
    private static void RequireUnzippedWithinLimit(ModelFile file)
    {
        using var zip = new ZipArchive(new MemoryStream(file.Bytes, writable: false));
        if (zip.Entries.Sum(entry => Math.Abs((double)entry.Length)) > file.Limits.Bytes)
            throw InputLimits.Exceeded(file.Log.File, "bytes", file.Limits.Bytes);
    }

    private Model ReadBuild()
    {
        var start = package.GetRelationshipsByType(ModelRelationship).FirstOrDefault()
            ?? throw file.Malformed("the package holds no 3D model");
        var build = DocumentAt(PackUriHelper.ResolvePartUri(new("/", UriKind.Relative), start.TargetUri)).Build;
        Measure(build, depth: 0);
        List<Part> parts = [];
        Expand(build, Matrix4x4.Identity, parts);
        return Model.Still(parts, Vector3.UnitZ);
    }

    private ThreeMfDocument DocumentAt(Uri address)
    {
        if (documents.TryGetValue(address, out var known))
            return known;
        using var content = package.GetPart(address).GetStream(FileMode.Open, FileAccess.Read);
        return documents[address] = ThreeMfDocument.Read(content, address, file);
    }

    private ThreeMfObject TargetOf(ThreeMfComponent component) =>
        DocumentAt(component.Document).Objects.GetValueOrDefault(component.Id)
        ?? throw file.Malformed($"the model uses object {component.Id}, which it does not define");

    /// <summary>
    /// Counts what an object expands to without expanding it, since a few nested components can stand for billions.
    /// </summary>
    private (long Uses, long Triangles) Measure(ThreeMfObject item, int depth)
    {
        if (!sizes.TryAdd(item, null))
            return sizes[item] ?? throw file.Malformed("an object is a component of itself");
        if (depth > file.Limits.Nesting)
            throw InputLimits.Exceeded(file.Log.File, "nesting", file.Limits.Nesting);
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (uses, triangles) = (1L, item.Parts.Sum(part => (long)part.Mesh.TriangleCount));
        foreach (var inner in item.Components.Select(component => Measure(TargetOf(component), depth + 1)))
        {
            file.RequireTriangles(triangles += inner.Triangles);
            if ((uses += inner.Uses) > file.Limits.Elements)
                throw InputLimits.Exceeded(file.Log.File, "elements", file.Limits.Elements);
        }
        sizes[item] = (uses, triangles);
        return (uses, triangles);
    }

    private void Expand(ThreeMfObject item, Matrix4x4 transform, List<Part> parts)
    {
        file.Cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        parts.AddRange(item.Parts.Select(part => part with { Transform = transform }));
        foreach (var component in item.Components)
            Expand(TargetOf(component), component.Transform * transform, parts);
    }
}
