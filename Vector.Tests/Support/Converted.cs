using Vector.Core;
using Vector.Export.Flash;
using Vector.Swf;

namespace Vector.Tests;

/// <summary>A document's movie, with what tests ask about it.</summary>
internal sealed class Converted
{
    public Converted(Document document, FlashOptions? options = null)
    {
        using var file = new MemoryStream();
        Warnings = FlashExporter.Save(document, file, options);
        file.Position = 0;
        Movie = SwfMovie.Read(file);
        Tags = [.. Movie.Tags.SelectMany(tag => tag is DefineSprite sprite ? sprite.Tags.AsEnumerable() : [tag])];
    }

    public Converted(string svg, FlashOptions? options = null)
        : this(Look.Import(svg), options)
    {
    }

    public IReadOnlyList<Diagnostic> Warnings { get; }

    public SwfMovie Movie { get; }

    /// <summary>The tags of the stage and of every sprite.</summary>
    public List<SwfTag> Tags { get; }

    public List<SwfTag> Bitmaps => Tags.FindAll(tag => tag is DefineBitsLossless or DefineBitsJpeg);

    public List<SwfFilter> Filters => [.. Tags.OfType<PlaceObject3>().SelectMany(place => place.Filters ?? [])];

    public List<SwfBlendMode> Blends => [.. Tags.OfType<PlaceObject3>().Select(place => place.BlendMode).OfType<SwfBlendMode>()];

    public void AssertAllVector()
    {
        Assert.Empty(Warnings);
        Assert.Empty(Bitmaps);
    }
}
