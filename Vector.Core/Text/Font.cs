using HarfBuzzSharp;

namespace Vector.Core;

/// <summary>Whether letters lean.</summary>
public enum FontSlant
{
    /// <summary>Upright letters.</summary>
    Normal,

    /// <summary>The family's italic face; failing that its oblique one, or else the upright one slanted.</summary>
    Italic,

    /// <summary>The family's oblique face; failing that its italic one, or else the upright one slanted.</summary>
    Oblique,
}

/// <summary>A request for a font, which is matched as CSS does.</summary>
/// <param name="Family">A family, or a list of them in order of choice, such as <c>Inter, Arial, sans-serif</c>.</param>
/// <param name="Size">The height of the em square, in pixels.</param>
public sealed record Font(string Family, double Size)
{
    internal const double NormalWeight = 400;
    internal const double BoldWeight = 700;
    internal const double NormalStretch = 100;

    /// <summary>From 1 to 1000. The default is 400, and bold is 700.</summary>
    public double Weight { get; init; } = NormalWeight;

    /// <summary>Upright by default.</summary>
    public FontSlant Slant { get; init; }

    /// <summary>The width of the face, as a percentage of the normal one. The default is 100, and condensed is 75.</summary>
    public double Stretch { get; init; } = NormalStretch;

    /// <summary>The language of the text, such as <c>ja</c>, which selects local letter forms; by default none.</summary>
    public string? Language { get; init; }

    internal bool HasSmallCaps { get; init; }

    /// <summary>The OpenType features to switch on or off. Of two with one tag, the later wins.</summary>
    internal ValueList<Feature> Features { get; init; } = [];
}
