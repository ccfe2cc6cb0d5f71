using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>The bytes that an address leads to.</summary>
/// <param name="Bytes">The content.</param>
/// <param name="Path">The file's full path; null for a <c>data:</c> address.</param>
/// <param name="Folder">What the content's own references may reach.</param>
internal sealed record Resource(byte[] Bytes, string? Path, ResourceFolder Folder);

/// <summary>Fetches what a drawing refers to, each thing once. What cannot be had gives a warning and null.</summary>
internal sealed class ResourceLoader(ImportSession session)
{
    private readonly Dictionary<string, Resource> files = [];
    private readonly Dictionary<string, object?> decoded = [];

    /// <summary>Finds an attribute's picture again without going through its address, which may hold megabytes.</summary>
    private readonly Dictionary<string, object?> embedded = new(ReferenceEqualityComparer.Instance);

    private long bytesRead;
    private long pixelsDecoded;

    /// <summary>The content of a <c>data:</c> address, or of a file within <paramref name="folder"/>.</summary>
    public Resource? Read(string address, ResourceFolder folder, SvgElement referrer)
    {
        if (DataAddress.Is(address))
        {
            return DataAddress.Decode(address) is { } bytes
                ? new(bytes, null, new(null))
                : Missing<Resource>(address, referrer, "its data is damaged; embed it again");
        }
        if (folder.Locate(address, out var reason) is not { } path)
            return Missing<Resource>(address, referrer, reason);
        if (files.TryGetValue(path, out var known))
            return known;
        try
        {
            var file = files[path] = new(InputFile.Read(path, session.Limits), path, folder.SeenFrom(path));
            session.Require(bytesRead += file.Bytes.Length, session.Limits.Bytes, "bytes", referrer.Line);
            return file;
        }
        catch (VectorException fault) when (fault.Diagnostic.Code != "limit")
        {
            return Missing<Resource>(address, referrer, fault.Diagnostic.Message);
        }
    }

    /// <summary>The <see cref="Bitmap"/> or <see cref="SvgDocument"/> at an address.</summary>
    public object? ReadPicture(string address, ResourceFolder folder, SvgElement referrer)
    {
        if (embedded.TryGetValue(address, out var picture))
            return picture;
        if (Read(address, folder, referrer) is { } file && !decoded.TryGetValue(file.Path ?? address, out picture))
            picture = decoded[file.Path ?? address] = Decode(file, address, referrer);
        return DataAddress.Is(address) ? embedded[address] = picture : picture;
    }

    private object? Decode(Resource file, string address, SvgElement referrer)
    {
        try
        {
            if (BitmapDecoder.CountPixels(file.Bytes) is not { } pixels)
                return Sampler.AsStill(SvgDocument.Parse(file.Bytes, file.Folder, session, referrer.Line), referrer, session);
            session.Require(pixelsDecoded += pixels, session.Limits.ImagePixels, "image-pixels", referrer.Line);
            return BitmapDecoder.Decode(file.Bytes, session.Limits.ImagePixels);
        }
        catch (InvalidDataException fault)
        {
            return Missing<object>(address, referrer, fault.Message);
        }
        catch (VectorException fault) when (fault.Diagnostic.Code != "limit")
        {
            var isSvg = fault.Diagnostic.Code != "not-svg";
            return Missing<object>(
                address, referrer, isSvg ? fault.Diagnostic.Message : "it is not a PNG, JPEG, GIF, WebP or SVG image");
        }
    }

    /// <summary>Warns that the thing at an address cannot be used.</summary>
    public T? Missing<T>(string address, SvgElement referrer, string reason)
        where T : class
    {
        session.Warn(referrer, "missing-resource", $"is drawn without \"{Excerpt.Of(address)}\": {reason}");
        return null;
    }
}
