using Vector.Core;

namespace Vector.Tests.Filters;

/// <summary>Filters as editors write them, and small drawings to put them on.</summary>
internal static class FilterSamples
{
    public const string Box = "<rect x='30' y='30' width='40' height='40' fill='#4080c0'/>";
    public const string GlassBox = "<rect x='30' y='30' width='40' height='40' fill='#4080c0' fill-opacity='.4'/>";
    public const string TwoColors = Box + "<circle cx='60' cy='60' r='15' fill='#ff0'/>";

    public const string Blur = "<feGaussianBlur stdDeviation='4'/>";
    public const string DropShadow = "<feDropShadow dx='6' dy='8' stdDeviation='3' flood-color='#800' flood-opacity='.6'/>";

    public const string InkscapeShadow = """
        <feFlood flood-color='#800' flood-opacity='.6' result='flood'/><feComposite in='flood' in2='SourceGraphic' operator='in'/>
        <feGaussianBlur stdDeviation='3'/><feOffset dx='6' dy='8' result='offset'/>
        <feComposite in='SourceGraphic' in2='offset' operator='over'/>
        """;

    public const string NewInkscapeShadow = """
        <feFlood flood-color='#800' flood-opacity='.6' result='flood'/><feGaussianBlur in='SourceGraphic' stdDeviation='3'/>
        <feOffset dx='6' dy='8' result='offset'/><feComposite in='flood' in2='offset' operator='in' result='shadow'/>
        <feComposite in='SourceGraphic' in2='shadow' operator='over'/>
        """;

    public const string IllustratorShadow = """
        <feOffset dx='6' dy='8' input='SourceAlpha'/><feGaussianBlur stdDeviation='3' result='blur'/>
        <feFlood flood-color='#800' flood-opacity='.6'/><feComposite in2='blur' operator='in'/><feComposite in='SourceGraphic'/>
        """;

    public const string FigmaShadow = Backdrop + HardAlpha + """
        <feOffset dx='6' dy='8'/><feGaussianBlur stdDeviation='3'/><feComposite in2='hard' operator='out'/>
        <feColorMatrix values='0 0 0 0 .5333 0 0 0 0 0 0 0 0 0 0 0 0 0 .6 0'/><feBlend in2='backdrop' result='shadow'/>
        <feBlend in='SourceGraphic' in2='shadow' result='shape'/>
        """;

    public const string FigmaInnerShadow =
        Backdrop + "<feBlend in='SourceGraphic' in2='backdrop' result='shape'/>" + InnerShadowOnShape;

    public const string InnerShadowOnShape = HardAlpha + """
        <feOffset dx='3' dy='4'/><feGaussianBlur stdDeviation='3'/><feComposite in2='hard' operator='arithmetic' k2='-1' k3='1'/>
        <feColorMatrix values='0 0 0 0 0 0 0 0 0 0 0 0 0 0 .2 0 0 0 .8 0'/><feBlend in2='shape'/>
        """;

    public const string InkscapeInnerShadow = """
        <feFlood flood-color='#003' result='flood'/><feComposite in='flood' in2='SourceGraphic' operator='out'/>
        <feGaussianBlur stdDeviation='3'/><feOffset dx='3' dy='4' result='offset'/>
        <feComposite in='offset' in2='SourceGraphic' operator='atop'/>
        """;

    public const string Glow = """
        <feGaussianBlur in='SourceAlpha' stdDeviation='4'/><feColorMatrix values='0 0 0 0 1 0 0 0 0 .5 0 0 0 0 0 0 0 0 2 0'/>
        <feMerge><feMergeNode/><feMergeNode in='SourceGraphic'/></feMerge>
        """;

    public const string SpreadShadow = """
        <feMorphology in='SourceAlpha' operator='dilate' radius='4'/><feGaussianBlur stdDeviation='5'/>
        <feMerge><feMergeNode/><feMergeNode in='SourceGraphic'/></feMerge>
        """;

    public const string Lighting = """
        <feGaussianBlur in='SourceAlpha' stdDeviation='3'/>
        <feDiffuseLighting surfaceScale='6'><feDistantLight azimuth='225' elevation='45'/></feDiffuseLighting>
        <feComposite in2='SourceGraphic' operator='arithmetic' k1='1'/>
        """;

    private const string Backdrop = "<feFlood flood-opacity='0' result='backdrop'/>";
    private const string HardAlpha =
        "<feColorMatrix in='SourceAlpha' values='0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0' result='hard'/>";

    /// <summary>Artwork through a filter whose region is the square from 0 to 100.</summary>
    public static string Filtered(string steps, string artwork = Box, string space = "sRGB", string id = "f") => $"""
        <filter id='{id}' filterUnits='userSpaceOnUse' x='0' y='0' width='100' height='100' color-interpolation-filters='{space}'>
        {steps}</filter><g filter='url(#{id})'>{artwork}</g>
        """;

    /// <summary>A file with a row of cells, each 100 pixels square. Each is given a name for its definitions.</summary>
    public static string Row(params Func<string, string>[] cells) =>
        $"<svg xmlns='http://www.w3.org/2000/svg' width='{100 * cells.Length}' height='100'>"
        + string.Concat(cells.Select((cell, index) => $"<g transform='translate({100 * index})'>{cell($"cell{index}")}</g>"))
        + "</svg>";

    public static Func<string, string> Cell(string steps, string artwork = Box, string space = "sRGB") =>
        id => Filtered(steps, artwork, space, id);

    public static void AssertColor(int rgb, Color actual, int levels = 2)
    {
        var expected = Color.FromRgb(rgb);
        int[] errors = [expected.R - actual.R, expected.G - actual.G, expected.B - actual.B];
        Assert.True(errors.All(error => Math.Abs(error) <= levels), $"expected {expected}, but got {actual}");
    }
}
