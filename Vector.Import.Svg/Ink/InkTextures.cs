using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Makes the bitmaps of our paints, each once for a whole import, and holds them to the limit on pixels.</summary>
internal sealed class InkTextures
{
    private const int FewestCloudPixels = 64;
    private const int MostCloudPixels = 512;

    private readonly Dictionary<object, Bitmap> made = [];
    private double pixels;

    /// <summary>
    /// The bitmap in a file, a <c>data:</c> address or an <c>image</c> element; null, with a warning, if it is not there.
    /// </summary>
    /// <exception cref="FormatException">The address leads to something other than a bitmap.</exception>
    public Bitmap? Picture(string address, (Color Dark, Color Light)? tones, Scope scope)
    {
        var file = !address.StartsWith('#') ? address
            : scope.Find(address)?.Element is { Name: "image", Href: { } href } ? href
            : throw new FormatException("there is no such <image>");
        return scope.Session.Resources.ReadPicture(file, scope.Document.Folder, scope.Element) switch
        {
            Bitmap bitmap => Toned(bitmap, tones, scope),
            null => null,
            _ => throw new FormatException("the picture must be a PNG, JPEG, GIF or WebP image"),
        };
    }

    /// <summary>A fractal for the tile onto which <paramref name="placement"/> maps the unit square.</summary>
    public Bitmap Fractal(bool isNoise, int seed, Transform placement, (Color Dark, Color Light)? tones, Scope scope)
    {
        // Clouds are soft, so a pixel may cover up to two units.
        var wanted = Math.Clamp(placement.MaxScale / 2, FewestCloudPixels, MostCloudPixels);
        var side = isNoise ? Bitmap.NoiseSide : (int)Math.Pow(2, Math.Ceiling(Math.Log2(wanted)));
        var gray =
            Once((isNoise, seed, side), side * side, scope, () => isNoise ? Bitmap.Noise(seed) : Bitmap.Clouds(seed, side));
        return Toned(gray, tones, scope);
    }

    private Bitmap Toned(Bitmap bitmap, (Color Dark, Color Light)? tones, Scope scope) => tones is var (dark, light)
        ? Once((bitmap, dark, light), (double)bitmap.Width * bitmap.Height, scope, () => bitmap.Contone(dark, light))
        : bitmap;

    private Bitmap Once(object recipe, double size, Scope scope, Func<Bitmap> make)
    {
        if (made.TryGetValue(recipe, out var known))
            return known;
        scope.Session.Require(pixels += size, scope.Session.Limits.ImagePixels, "image-pixels", scope.Element.Line);
        return made[recipe] = make();
    }
}
