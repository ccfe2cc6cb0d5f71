using Vector.Core;

namespace Vector.Tests.Typography;

public class FontLibraryTests
{
    [Theory]
    [InlineData(400, new[] { 300, 500, 600 }, 500)]
    [InlineData(400, new[] { 100, 600 }, 100)]
    [InlineData(500, new[] { 400, 600 }, 400)]
    [InlineData(300, new[] { 100, 400 }, 100)]
    [InlineData(300, new[] { 400, 700 }, 400)]
    [InlineData(600, new[] { 500, 900 }, 900)]
    [InlineData(900, new[] { 400, 700 }, 700)]
    public void Weights_are_matched_as_CSS_says(int wanted, int[] offered, int expected)
    {
        using var fonts = new FontFolder([.. offered.Select(weight => new TestFont { Weight = weight })]);

        var best = FontMatching.Best(fonts.Library().FacesNamed("boxes"), new("", 1) { Weight = wanted });

        Assert.Equal(expected, Assert.Single(best).Weight.Least);
    }

    [Fact]
    public void Width_counts_before_slant_and_slant_before_weight()
    {
        using var fonts = new FontFolder(
            new() { IsItalic = true, Weight = 700 }, new() { WidthClass = 3, Weight = 700 },
            new() { WidthClass = 3, IsItalic = true });
        var wanted = new Font("", 1) { Stretch = 80, Slant = FontSlant.Oblique, Weight = 700 };

        var best = Assert.Single(FontMatching.Best(fonts.Library().FacesNamed("Boxes"), wanted));

        Assert.Equal((75, FontSlant.Italic, 400), (best.Stretch.Least, best.Slant, best.Weight.Least));
    }

    [Theory]
    [InlineData("boxes", "Boxes", null)]
    [InlineData("'Boxes-400'", "Boxes", null)]
    [InlineData("Absent, \"Boxes\", serif", "Boxes", null)]
    [InlineData("sans-serif", "Liberation Sans", null)]
    [InlineData("Sans", "DejaVu Sans", null)]
    [InlineData("", "Liberation Serif", null)]
    [InlineData("Helvetica, serif", "Liberation Sans", "Helvetica")]
    [InlineData("Absent, sans-serif", "Liberation Sans", "Absent")]
    [InlineData("Absent", "Liberation Serif", "Absent")]
    [InlineData("Absent Sans", "Liberation Sans", "Absent Sans")]
    [InlineData("Arial-BoldMT", "Liberation Sans", "Arial-BoldMT")]
    public void A_family_is_found_or_substituted_with_a_warning(string families, string expected, string? missing)
    {
        using var fonts = new FontFolder(new(), new("Liberation Sans"), new("Liberation Serif"), new("DejaVu Sans"));

        var text = fonts.Line("ab", new(families, 10));

        Assert.Equal(expected, Assert.Single(text.Runs).Face.Family);
        Assert.Equal(missing, text.Diagnostics.SingleOrDefault()?.Message.Split('\'')[1]);
    }

    [Fact]
    public void The_style_in_a_PostScript_name_survives_substitution()
    {
        using var fonts = new FontFolder(new TestFont());

        var face = fonts.Line("a", new("Absent-BoldItalic", 10)).Runs[0].Face;

        Assert.True(face.IsBold && face.IsItalic);
    }

    [Theory]
    [InlineData("Boxes", "boxes", 0)]
    [InlineData("Sans", "sans-serif", 0)]
    [InlineData("", "default", 0)]
    [InlineData("Absent", "default", 1)]
    public void An_alias_replaces_a_family_a_generic_or_the_default(string family, string alias, int warnings)
    {
        using var fonts = new FontFolder(new(), new("Chosen"));

        var text = Text.Line("a", new(family, 10), default, Color.Black, fonts: fonts.Library(new() { [alias] = "Chosen" }));

        Assert.Equal(("Chosen", warnings), (text.Runs[0].Face.Family, text.Diagnostics.Count));
    }

    [Fact]
    public void With_no_fonts_the_warning_says_how_to_supply_one()
    {
        using var fonts = new FontFolder();

        var text = fonts.Line("a");

        Assert.Empty(text.Runs);
        Assert.Contains("--fonts DIR", Assert.Single(text.Diagnostics).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_folder_is_read_only_when_text_needs_it_and_broken_files_are_passed_over()
    {
        using var fonts = new FontFolder();
        var library = fonts.Library();
        fonts.Add("empty.ttf", []);
        fonts.Add("junk.otf", [1, 2, 3, 4, 5]);
        fonts.Add("cut.woff", "wOFF"u8.ToArray());
        fonts.Add("SÖUND.TTF", new TestFont().ToBytes());

        Assert.Equal("Boxes", Assert.Single(library.FacesBySource.Single()).Family);
    }

    [Fact]
    public void Every_face_of_a_collection_is_found()
    {
        using var fonts = new FontFolder();
        var (first, second) = (new TestFont("First").ToBytes(), new TestFont("Second").ToBytes());
        var header = new FontWriter().Tag("ttcf").DoubleWords(0x10000, 2, 20, 20 + first.Length).ToArray();
        fonts.Add("both.ttc", [.. header, .. Moved(first, 20), .. Moved(second, 20 + first.Length)]);

        Assert.Equal("Second", fonts.Line("a", new("Second", 10)).Runs[0].Face.Family);
    }

    [Fact]
    public void A_folder_that_does_not_exist_is_an_error() =>
        Assert.Equal("no-such-fonts", Assert.Throws<VectorException>(() => new FontLibrary(["no-such-fonts"])).Diagnostic.File);

    /// <summary>In a collection, the offsets of tables count from the start of the whole file.</summary>
    private static byte[] Moved(byte[] font, int distance)
    {
        for (var table = 0; table < font[5]; table++)
        {
            var offset = font.AsMemory(12 + 16 * table + 8, 4);
            new FontWriter().DoubleWords((int)new FontReader(offset).DoubleWord() + distance).ToArray().CopyTo(offset);
        }
        return font;
    }
}
