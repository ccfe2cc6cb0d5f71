using Vector.Core;

namespace Vector.Export.Svg;

/// <summary>Keeps one copy of each element of a file, and gives ids to those that attributes refer to.</summary>
internal sealed class SvgCatalog
{
    private readonly HashSet<SvgElement> elements = [];
    private readonly OrderedDictionary<SvgElement, string> ids = [];
    private readonly Dictionary<Bitmap, SvgElement> images = [];

    /// <summary>The gradients, patterns, clips, masks and filters, each with its id.</summary>
    public List<SvgElement> Definitions => [.. ids.Select(pair => pair.Key.With("id", pair.Value))];

    /// <summary>
    /// The first element that was equal to this one. So what stays the same from frame to frame takes no more memory.
    /// </summary>
    public SvgElement Intern(SvgElement element) =>
        elements.Add(element) || !elements.TryGetValue(element, out var first) ? element : first;

    /// <summary>Defines <paramref name="element"/>, unless an equal one is there, and returns a reference to it.</summary>
    public string Define(SvgElement element)
    {
        ids.TryAdd(element, $"_{ids.Count:x}");
        return $"url(#{ids[element]})";
    }

    /// <summary>The bare path, precise enough where a unit covers <paramref name="scale"/> pixels.</summary>
    public SvgElement Path(PathData path, double scale)
    {
        var data = SvgPathWriter.Write(path, SvgSyntax.DecimalsFor(scale));
        return Intern(new SvgElement("path") { Stage = SvgStage.Geometry }.With("d", data));
    }

    public SvgElement Image(Bitmap bitmap)
    {
        if (images.TryGetValue(bitmap, out var image))
            return image;
        var address = bitmap.Jpeg is { } jpeg
            ? SvgSyntax.DataAddress("image/jpeg", jpeg)
            : SvgSyntax.DataAddress("image/png", bitmap.ToPng());
        return images[bitmap] = new SvgElement("image") { Stage = SvgStage.Geometry }
            .With("width", bitmap.Width).With("height", bitmap.Height).With("xlink:href", address);
    }
}
