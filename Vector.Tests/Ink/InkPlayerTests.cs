using Vector.Export.Flash;

namespace Vector.Tests.Ink;

public class InkPlayerTests
{
    [Fact]
    public Task Each_fill_under_each_transparency_plays_as_Skia_draws_it() => AssertPlays(Galleries.Fills, new());

    [Theory]
    [InlineData(10)]
    [InlineData(7)]
    public Task Each_bevel_shadow_and_stroke_plays_as_Skia_draws_it(int version) =>
        AssertPlays(Galleries.Effects, new() { SwfVersion = version });

    private static async Task AssertPlays(Gallery gallery, FlashOptions options) =>
        gallery.AssertEachIsAsInSkia(await Look.InRuffle(Look.Swf(gallery.Document, options)));
}
