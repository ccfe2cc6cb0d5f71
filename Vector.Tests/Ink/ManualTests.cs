using System.Text.RegularExpressions;
using Vector.Core;
using Vector.Export.Svg;
using Vector.Tests.SvgImport;
using Group = Vector.Core.Group;

namespace Vector.Tests.Ink;

public partial class ManualTests
{
    [Fact]
    public void The_examples_are_these_tests()
    {
        Manual.AssertExamplesAreIn("Ink/ManualTests.cs", "effects.md");
        Manual.AssertExamplesAreIn("Ink/ManualTests.cs", "svg-export.md");
    }

    [Fact]
    public void The_example_in_CSharp_is_the_example_in_SVG()
    {
        var (orange, red) = (Color.FromRgb(0xffb627), Color.FromRgb(0xe8503f));
        var face = new Shape(PathData.RoundedRectangle(Rect.FromSize(20, 20, 160, 60), 16))
        {
            Fill = Gradient.Conical(new(100, 50), new(180, 50), new(0, orange), new(1, red)),
        };
        var button = Shadow.Wall(new Bevel(face, 8) { Profile = BevelProfile.Round }, new(0, 4));
        var document = new Document(200, 100, button);

        var svg = Page().Split("```xml")[1].Split("```")[0].Trim();
        Assert.Equal(document.Frames[0], Look.Import(svg).Frames[0]);
    }

    [Fact]
    public void Every_attribute_on_the_page_is_valid()
    {
        var attributes = Attribute().Matches(Page()).Select(match => match.Value).ToList();
        Assert.NotEmpty(attributes);
        var warnings = attributes.SelectMany(
            attribute => Drawing.Load($"<rect width='9' height='9' stroke='red' {attribute}/>").Diagnostics);
        Assert.DoesNotContain(warnings, warning => warning.Code == "bad-ink");
    }

    [Fact]
    public void A_document_is_saved_as_SVG()
    {
        using var folder = new ScratchFolder();
        var path = folder["dot.svg"];

        var dot = new Shape(PathData.Circle(new(8, 8), 6)) { Fill = Color.Black };
        var document = new Document(16, 16, new Group(dot) { Name = "Dot" }) { Background = Color.Transparent };
        var warnings = SvgExporter.Save(document, path);

        Assert.Empty(warnings);
        Assert.Contains("inkscape:label=\"Dot\"", File.ReadAllText(path));
    }

    private static string Page() => File.ReadAllText(Repository.PathOf("docs/effects.md"));

    [GeneratedRegex("v:[a-z-]+=\"[^\"]*\"")]
    private static partial Regex Attribute();
}
