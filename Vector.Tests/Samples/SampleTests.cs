using Vector.Import.Svg;
using Vector.Tests.SvgExport;
using Vector.Tests.Typography;

namespace Vector.Tests.Samples;

public class SampleTests
{
    public static TheoryData<string> Drawings =>
        [.. Directory.GetFiles(Repository.PathOf("samples"), "*.svg").Select(path => Path.GetFileName(path)).Order()];

    [Theory]
    [MemberData(nameof(Drawings))]
    public async Task A_sample_looks_the_same_as_a_movie_a_picture_and_a_drawing(string name)
    {
        using var fonts = new FontFolder(new TestFont("Boxes"));
        var options = new SvgImportOptions { Fonts = fonts.Library(new() { ["sans-serif"] = "Boxes" }) };
        var imported = SvgImporter.Load(Repository.PathOf($"samples/{name}"), options);
        var still = imported.Document with { Frames = [imported.Document.Frames[0]] };
        Assert.Empty(imported.Diagnostics);

        var picture = Look.InSkia(still);
        Look.Same(picture, await Look.InRuffle(Look.Swf(still)));
        Look.Same(picture, await new Exported(still).InChromium());
    }
}
