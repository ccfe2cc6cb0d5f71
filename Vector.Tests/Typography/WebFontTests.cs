using CsCheck;
using Vector.Core;

namespace Vector.Tests.Typography;

public class WebFontTests
{
    [Fact]
    public void WOFF_unpacks_to_the_font_that_was_packed() =>
        Assert.Equal(new TestFont().ToBytes(), WebFont.Unpack(WebFontWriter.Woff(new TestFont().Tables())));

    [Fact]
    public void WOFF2_glyphs_are_rebuilt_from_their_streams()
    {
        var face = FontFace.AllIn(FontData.FromBytes(Woff2Font())).Single().For(new("", 1));

        Point[] corners = [.. face.Outline(1).Transformed(Transform.Scale(1000, -1000)).Points[..6]];

        Assert.Equal(
            [(0, 300), (500, 300), (520, 290), (820, -310), (1820, 1690), (6820, -4310)],
            corners.Select(corner => (Math.Round(corner.X), Math.Round(corner.Y))));
        Assert.Equal(face.Outline(1).Bounds.Width, face.Outline(2).Bounds.Width, 6);
    }

    [Fact]
    public void A_table_that_claims_gigabytes_is_refused()
    {
        var font = WebFontWriter.Woff(new TestFont().Tables());
        font[44 + 12] = 0x7F;

        Assert.Contains(
            "64 MiB", Assert.Throws<InvalidDataException>(() => WebFont.Unpack(font)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_font_is_read_or_refused_with_one_kind_of_error()
    {
        byte[][] fonts = [WebFontWriter.Woff(new TestFont().Tables()), Woff2Font()];
        Gen.Select(Gen.Int[0, 1].Select(index => fonts[index]), Gen.Int[4, 400], Gen.Byte).Sample(
            (font, at, value) =>
            {
                byte[] damaged = [.. font];
                damaged[at % font.Length] = value;
                return Record.Exception(() => FontFace.AllIn(FontData.FromBytes(damaged))) is null or InvalidDataException;
            },
            seed: "0000000000001", iter: 300, threads: 1);
    }

    /// <summary>
    /// Glyph 1 has one step of each of the six lengths that WOFF2 encodes, and glyph 2 is a copy of it by reference.
    /// </summary>
    private static byte[] Woff2Font()
    {
        byte[][] streams =
        [
            new FontWriter().Words(0, 1, -1, 0).ToArray(),
            [6],
            [3, 13, 37, 105, 123, 125],
            [44, 244, 0x39, 43, 87, 0x3E, 0x87, 0xD0, 0x13, 0x88, 0x17, 0x70, 0],
            new FontWriter().Words(2, 1, 0).ToArray(),
            new FontWriter().Words(0x2000, 0, 0, -4310, 6820, 1690).ToArray(),
            [],
        ];
        var tables = new TestFont { Letters = "a" }.Tables();
        var header = new FontWriter().Words(0, 0, 4, 1).DoubleWords([.. streams.Select(stream => stream.Length)]);
        (tables["glyf"], tables["loca"]) = ([.. header.ToArray(), .. streams.SelectMany(stream => stream)], []);
        return WebFontWriter.Woff2(tables);
    }
}
