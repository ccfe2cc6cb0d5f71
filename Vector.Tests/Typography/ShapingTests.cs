using Vector.Core;

namespace Vector.Tests.Typography;

public sealed class ShapingTests : IDisposable
{
    private static readonly TestFont Boxes = new();

    private readonly FontFolder fonts = new(Boxes, new("Greek") { Letters = " \u03B1" });

    public void Dispose() => fonts.Dispose();

    [Fact]
    public void Glyphs_stand_on_the_baseline_at_the_size_of_the_font()
    {
        var text = Text.Line("ab", new("Boxes", 100), new(10, 200), Color.Black, fonts: fonts.Library());

        Assert.Equal(new(10, 130, 100, 200), text.Outline.Bounds.Rounded());
        Assert.Equal(text.Outline.Bounds.Rounded(), text.Bounds.Rounded());
        Assert.Empty(text.Diagnostics);
    }

    [Fact]
    public void Pairs_are_kerned() => Assert.Equal([0, 40, 90], fonts.Line("AVA").Xs());

    [Fact]
    public void A_ligature_is_one_glyph_with_its_own_code()
    {
        var text = fonts.Line("fin");

        Assert.Equal([Boxes.Ligature, Boxes.GlyphOf('n')], text.Glyphs().Select(glyph => glyph.Id));
        Assert.Equal("\uFB01n", text.Letters());
        Assert.Equal([0, 90], text.Xs());
    }

    [Theory]
    [InlineData("ab", TextAnchor.Middle, -50)]
    [InlineData("ab", TextAnchor.End, -100)]
    [InlineData("\u05D0\u05D1", TextAnchor.Start, -100)]
    [InlineData("\u05D0\u05D1", TextAnchor.End, 0)]
    public void The_anchor_follows_the_direction_of_reading(string characters, TextAnchor anchor, double left) =>
        Assert.Equal(left, fonts.Line(characters, anchor: anchor).Xs()[0]);

    [Fact]
    public void Hebrew_runs_backwards_between_Latin_words() =>
        Assert.Equal("a 12 \u05D1\u05D0 b", fonts.Line("a \u05D0\u05D1 12 b").Letters());

    [Fact]
    public void Arabic_letters_take_their_joining_forms() => Assert.Equal(
        [Boxes.GlyphOf(TestFont.Beh), Boxes.InitialBeh], fonts.Line(new(TestFont.Beh, 2)).Glyphs().Select(glyph => glyph.Id));

    [Fact]
    public void A_character_that_the_font_lacks_comes_from_another()
    {
        var text = fonts.Line("a\u03B1b");

        Assert.Equal(["Boxes", "Greek", "Boxes"], text.Runs.Select(run => run.Face.Family));
        Assert.Empty(text.Diagnostics);
    }

    [Fact]
    public void A_character_that_no_font_has_is_a_box_with_one_warning()
    {
        var text = fonts.Line("\U0001F600a\U0001F600");

        Assert.Equal([0, Boxes.GlyphOf('a'), 0], text.Glyphs().Select(glyph => glyph.Id));
        Assert.Contains("U+1F600", Assert.Single(text.Diagnostics).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Joiners_take_no_room_and_half_a_surrogate_pair_is_only_a_missing_glyph()
    {
        var text = fonts.Line("a\u200D\u200Eb\uD800");

        Assert.Equal(100, text.Xs()[^1]);
        Assert.Contains("U+FFFD", Assert.Single(text.Diagnostics).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_bold_is_thickened_in_place()
    {
        var text = fonts.Line("ab", new("Boxes", 100) { Weight = 700 });

        Assert.Equal([0, 50], text.Xs());
        Assert.Equal(-1.55, text.Bounds.Left, 0.1);
        Assert.Equal(1.55, text.Bounds.Bottom, 0.1);
    }

    [Fact]
    public void A_missing_italic_leans_to_the_right() =>
        Assert.Equal(new(0, -70, 57.5, 0), fonts.Line("a", new("Boxes", 100) { Slant = FontSlant.Italic }).Bounds.Rounded());

    [Fact]
    public void Missing_small_capitals_are_capitals_made_smaller()
    {
        var text = fonts.Line("aB", new("Boxes", 100) { HasSmallCaps = true });

        Assert.Equal("AB", text.Letters());
        Assert.Equal([70, 100], text.Glyphs().Select(glyph => glyph.Placement.A));
    }

    [Fact]
    public void Equal_lines_are_equal_nodes() => Assert.Equal(fonts.Line("same"), fonts.Line("same"));

    [Fact]
    public void One_library_serves_many_threads_alike()
    {
        var library = fonts.Library();

        var outlines = ParallelEnumerable.Range(0, 64)
            .Select(_ => Text.Line("fine O\u03B1", new("Boxes", 12), default, Color.Black, fonts: library).Outline);

        Assert.False(Assert.Single(outlines.Distinct()).IsEmpty);
    }
}
