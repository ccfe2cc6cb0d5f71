using Vector.Core;
using Vector.Export.Flash;
using Vector.Swf;

namespace Vector.Tests.Typography;

public sealed class FlashTextTests : IDisposable
{
    private readonly FontFolder fonts = new(new(), new() { Weight = 700 });

    public void Dispose() => fonts.Dispose();

    [Theory]
    [InlineData(4)]
    [InlineData(6)]
    [InlineData(10)]
    public void Each_face_is_one_font_with_the_glyphs_used_in_order_of_code(int version)
    {
        var movie = Export(
            "<text y='80'>cab<tspan font-weight='bold'>x</tspan></text><text y='150' font-size='20'>bad</text>",
            new() { SwfVersion = version });

        Assert.Equal(
            [("abcd", false), ("x", true)], Fonts(movie).Select(font => (Codes(font), font.Traits.HasFlag(SwfFontTraits.Bold))));
        Assert.Equal(["cabx", "bad"], Lines(movie));
        Assert.Empty(movie.Tags.OfType<DefineShape>());
    }

    [Fact]
    public void A_line_is_one_text_whose_records_say_only_what_changes()
    {
        var movie = Export("<text y='100'>AV<tspan fill='red'>c</tspan><tspan font-size='50' dy='-10'>d</tspan></text>");

        var records = Assert.Single(movie.Tags.OfType<DefineText>()).Records;
        Assert.Equal([2000, null, 1000], records.Select(record => record.Font?.Height));
        Assert.Equal([new Rgba(0, 0, 0), new Rgba(255, 0, 0), new Rgba(0, 0, 0)], records.Select(record => record.Color));
        Assert.Equal([null, null, -200], records.Select(record => record.Y));
        Assert.Equal([800, 1000], records[0].Glyphs.Select(glyph => glyph.Advance));
    }

    [Fact]
    public void Equal_lines_share_one_text() =>
        Assert.Single(Export("<text y='80'>ab</text><text x='30' y='160'>ab</text>").Tags.OfType<DefineText>());

    [Fact]
    public void A_long_line_is_split_into_records_that_the_format_can_count()
    {
        var letters = new string('a', 600);

        Assert.Equal([letters], Lines(Export($"<text y='10' font-size='1'>{letters}</text>")));
    }

    [Fact]
    public void A_letters_other_forms_get_private_codes()
    {
        var font = Assert.Single(Fonts(Export($"<text y='100'>{TestFont.Beh}{TestFont.Beh}</text>")));

        Assert.Equal($"{TestFont.Beh}\uE000", Codes(font));
    }

    [Theory]
    [InlineData(20, 10, SwfTagCode.DefineFont2)]
    [InlineData(100, 10, SwfTagCode.DefineFont3)]
    [InlineData(90, 7, SwfTagCode.DefineFont2)]
    [InlineData(150, 7, null)]
    public void The_font_is_as_fine_as_its_largest_text_needs(int size, int version, SwfTagCode? expected) => Assert.Equal(
        expected,
        Fonts(Export($"<text y='150' font-size='{size}'>O</text>", new() { SwfVersion = version })).SingleOrDefault()?.Code);

    [Theory]
    [InlineData("<text y='100' stroke='red'>ab</text>", TextMode.Fonts)]
    [InlineData("<text y='100' fill='url(#ramp)'>ab</text>", TextMode.Fonts)]
    [InlineData("<text><textPath path='M0 100Q100 0 200 100'>abc</textPath></text>", TextMode.Fonts)]
    [InlineData("<text y='100'>ab</text>", TextMode.Outlines)]
    public void Other_text_becomes_shapes(string content, TextMode mode)
    {
        const string Ramp = "<linearGradient id='ramp'><stop/><stop offset='1' stop-color='red'/></linearGradient>";

        var movie = Export(Ramp + content, new() { Text = mode });

        Assert.Empty(Fonts(movie));
        Assert.NotEmpty(movie.Tags.OfType<DefineShape>());
    }

    [Fact]
    public void Text_off_the_stage_adds_no_glyphs() =>
        Assert.Equal("a", Codes(Assert.Single(Fonts(Export("<text y='100'>a</text><text y='900'>b</text>")))));

    [Fact]
    public void Later_frames_add_their_glyphs_to_the_first_frames_font()
    {
        var movie = Read(Look.Swf(Animation("m", "z", "am")));

        Assert.Equal("amz", Codes(Assert.Single(Fonts(movie))));
        Assert.Equal(["m", "z", "am"], Lines(movie));
    }

    [Fact]
    public void The_drawings_of_a_pack_share_a_font_that_each_of_them_embeds()
    {
        var data = Convert.ToBase64String(new TestFont().ToBytes());
        var face = $"<style>@font-face {{ font-family: Web; src: url(data:;base64,{data}) }}</style>";
        using var file = new MemoryStream();

        FlashExporter.Pack([Icon("z"), Icon("a")], file);

        Assert.Equal("az", Codes(Assert.Single(Fonts(Read(file.ToArray())))));

        NamedDrawing Icon(string letter) =>
            new(letter, fonts.Import($"{face}<text y='100' font-family='Web'>{letter}</text>").Document);
    }

    [Fact]
    public void Each_part_of_a_split_movie_stays_in_its_size_with_just_its_own_glyphs()
    {
        const string Letters = "abcdeghjklmnop";
        using var folder = new ScratchFolder();
        var document = Animation([.. Letters.Select(letter => $"{letter}")]);

        FlashExporter.SaveParts(document, 400, part => folder[$"{part:00}.swf"], new() { Compression = SwfCompression.None });

        var parts = folder.Contents.Select(name => File.ReadAllBytes(folder[name])).ToList();
        Assert.InRange(parts.Count, 2, Letters.Length / 2);
        Assert.All(parts, part => Assert.InRange(part.Length, 1, 400));
        Assert.Equal(Letters, string.Concat(parts.Select(part => Codes(Assert.Single(Fonts(Read(part)))))));
    }

    [Fact]
    public void The_command_takes_fonts_aliases_and_the_text_mode()
    {
        string[] arguments =
            ["convert", "-", "-o", "-", "--fonts", fonts.Path, "--no-system-fonts", "--font-alias", "serif=Boxes"];
        var drawing = FontFolder.Drawing("<text y='100' font-family='serif'>a</text>");

        Assert.Equal("Boxes", Assert.Single(Fonts(Read(Run.Piping(drawing, arguments).Succeeded().Output))).Name);
        Assert.Empty(Fonts(Read(Run.Piping(drawing, [.. arguments, "--text", "outlines"]).Succeeded().Output)));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(10)]
    public async Task The_player_draws_text_as_Skia_does(int version) => await Look.SwfMatchesSkia(
        fonts.Import(
            """
            <text x='5' y='70' font-size='90'>O<tspan fill='red' fill-opacity='.5' font-size='40' dy='-20'>fi O</tspan>AV</text>
            <text transform='translate(300 20) rotate(30)' font-size='40' font-style='italic' font-weight='bold'>Oa</text>
            <text transform='translate(120 150) scale(-1 .5)' font-size='70' opacity='.5'>aOb</text>
            <text x='380' y='90' font-size='30' writing-mode='tb' fill='blue'>a O b</text>
            <text x='150' y='180' font-size='50' fill='green' rotate='10 -20'>aO</text>
            """).Document,
        new() { SwfVersion = version });

    private static SwfMovie Read(byte[] file)
    {
        var movie = SwfMovie.Read(new MemoryStream(file));
        Assert.Empty(movie.FindProblems());
        return movie;
    }

    private static IEnumerable<DefineFont2> Fonts(SwfMovie movie) => movie.Tags.OfType<DefineFont2>();

    private static string Codes(DefineFont2 font) => string.Concat(font.Glyphs.Select(glyph => (char)glyph.Code));

    /// <summary>What each text says, as a program that extracts text would read it.</summary>
    private static IEnumerable<string> Lines(SwfMovie movie) => movie.Tags.OfType<DefineText>().Select(text =>
    {
        var codes = "";
        return string.Concat(text.Records.SelectMany(record =>
        {
            codes = record.Font is { } change ? Codes(Fonts(movie).Single(font => font.Id == change.FontId)) : codes;
            return record.Glyphs.Select(glyph => codes[glyph.Index]);
        }));
    });

    private SwfMovie Export(string content, FlashOptions? options = null) =>
        Read(Look.Swf(fonts.Import(content).Document, options));

    private Document Animation(params string[] lines) => new(
        400, 200,
        lines.Select(line => new Frame(new Group(fonts.Line(line)) { Transform = Transform.Translate(0, 100) })).ToList());
}
