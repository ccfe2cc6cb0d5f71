using Vector.Core;

namespace Vector.Tests.Typography;

public class TextManualTests
{
    [Fact]
    public void The_manuals_examples_are_these_tests() => Manual.AssertExamplesAreIn("Typography/TextManualTests.cs", "text.md");

    [Fact]
    public void A_line_of_text_goes_into_a_document()
    {
        using var installed = new FontFolder(new TestFont("Inter"));
        var folder = installed.Path;

        var fonts = new FontLibrary([folder], includeSystemFonts: false);
        var title = Text.Line("Hello", new Font("Inter, sans-serif", 40), new Point(20, 60), Color.Black, fonts: fonts);
        var halo = new Shape(title.Outline) { Stroke = new Stroke(Color.FromRgb(0xFF0000), 6) };
        var document = new Document(200, 100, halo, title);

        var picture = Look.InSkia(document);
        Assert.Equal((Color.Black, Color.FromRgb(0xFF0000)), (picture.ColorAt(28, 45), picture.ColorAt(18, 45)));
    }
}
