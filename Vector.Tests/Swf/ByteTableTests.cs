using Vector.Swf;
using static Vector.Tests.Swf.Examples;

namespace Vector.Tests.Swf;

/// <summary>Each row's bytes were worked out from the format's layout, and must come from its value and give it back.</summary>
public class ByteTableTests
{
    private const string BoxBytes = "30 0A 00 A0";
    private const string TriangleBytes = "14 1D 05 34 54 D3 65 80 00";
    private const string Blurs = "00000400 00000200";

    private static readonly SwfColorTransform Half = SwfColorTransform.Multiply(0.5, 0.5, 0.5);

    private static readonly (SwfTag Tag, string Bytes)[] Tags =
    [
        (new ShowFrame(), "40 00"),
        (new SetBackgroundColor(new(1, 2, 3)), "43 02 01 02 03"),
        (new SetFileAttributes(SwfFeatures.Network | SwfFeatures.Metadata), "44 11 11 00 00 00"),
        (new FrameLabel("é", IsAnchor: true), "C4 0A C3 A9 00 01"),
        (new Metadata("<a/>"), "45 13 3C 61 2F 3E 00"),
        (new ExportAssets([new(258, "a")]), "06 0E 01 00 02 01 61 00"),
        (new SymbolClass([new(0, "M")]), "06 13 01 00 00 00 4D 00"),
        (new PlaceObject(1, 2, SwfMatrix.Identity), "05 01 01 00 02 00 00"),
        (new PlaceObject(1, 2, SwfMatrix.Identity, Half), "0A 01 01 00 02 00 00 65 00 80 40 00"),
        (new PlaceObject2(3) { IsMove = true, Matrix = SwfMatrix.Translate(1, -1) }, "85 06 05 03 00 04 E0"),
        (new PlaceObject2(1) { Id = 2, Ratio = 3, Name = "n", ClipDepth = 4 }, "8B 06 72 01 00 02 00 03 00 6E 00 04 00"),
        (new PlaceObject3(1) { Id = 2, BlendMode = SwfBlendMode.Erase, CacheAsBitmap = true }, "88 11 02 06 01 00 02 00 0C 01"),
        (new RemoveObject(1, 2), "44 01 01 00 02 00"),
        (new RemoveObject2(65535), "02 07 FF FF"),
        (new DefineSprite(7, [new ShowFrame()]), "C8 09 07 00 01 00 40 00 00 00"),
        (Shape(1), $"96 00 01 00 {BoxBytes} 01 00 FF 00 00 00 10 {TriangleBytes}"),
        (Shape(1, version: 3), $"17 08 01 00 {BoxBytes} 01 00 FF 00 00 FF 00 10 {TriangleBytes}"),
        (Shape(1, version: 4) with { IsNonZero = true },
            $"DC 14 01 00 {BoxBytes} {BoxBytes} 04 01 00 FF 00 00 FF 00 10 {TriangleBytes}"),
        (new DefineBitsJpeg(1, [0xFF, 0xD8]), "7F 05 04 00 00 00 01 00 FF D8"),
        (new DefineBitsLossless(1, SwfPixelFormat.Palette, 2, 3, [9]) { PaletteLength = 256 },
            "3F 05 09 00 00 00 01 00 03 02 00 03 00 FF 09"),
        (new DefineFont(1, [new(0, Triangle)]), $"8E 02 01 00 02 00 10 {TriangleBytes}"),
        (new DefineFont2(1, "F", [new('A', Triangle)]), $"D8 12 01 00 04 00 01 46 01 00 04 00 0E 00 10 {TriangleBytes} 41 00"),
        (new DefineText(2, default, SwfMatrix.Identity, [new([new(1, 3)]) { Font = new(1, 240), Color = Red, X = 5, Y = 6 }]),
            "56 08 02 00 00 00 01 03 8F 01 00 FF 00 00 FF 05 00 06 00 F0 00 01 B0 00"),
        (new DefineButton(2, [new(SwfButtonStates.Up | SwfButtonStates.Active, 1, 1)], [new StopAction()]),
            "CB 01 02 00 09 01 00 01 00 00 00 07 00"),
        (new DefineButton2(2, [new(SwfButtonStates.Over, 1, 1)], [new(SwfButtonEvents.Release, [new GetUrlAction("u", "t")])]),
            "99 08 02 00 00 0A 00 02 01 00 01 00 00 00 00 00 00 08 00 83 04 00 75 00 74 00 00"),
        (new DefineButtonCxform(2, [Half]), "C7 05 02 00 65 00 80 40 00"),
        (new DoAction([new GoToFrameAction(2), new GoToLabelAction("a"), new PlayAction(), new RawAction(0x96, [5, 1])]),
            "11 03 81 02 00 02 00 8C 02 00 61 00 06 96 02 00 05 01 00"),
        (new RawTag((SwfTagCode)1000, [1, 2]), "02 FA 01 02"),
    ];

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, Tags.Length)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_tag_and_its_bytes_give_each_other(int row) => Pair(Tags[row].Tag, Tags[row].Bytes);

    [Fact]
    public void Structures_take_the_fewest_bits()
    {
        Pair(new SwfRect(0, 0, 11000, 8000), "78 00 05 5F 00 00 0F A0 00");
        Pair(default(SwfRect), "00");
        Pair(SwfMatrix.Identity, "00");
        Pair(SwfMatrix.Scale(0.5, 0.5), "C5 00 00 80 00 00");
        Pair(SwfColorTransform.Identity, "00");
        Pair(SwfColorTransform.Add(1, 0, 0, -1), "89 0C");
    }

    [Fact]
    public void Styles_are_laid_out_as_players_read_them()
    {
        var focal = new SwfGradientFill(SwfGradientKind.Focal, SwfMatrix.Identity, [new(9, Red)]);
        Pair<SwfFill>(
            focal with { Spread = SwfSpread.Repeat, IsLinearRgb = true, FocalPoint = -0.5 }, "13 00 91 09 FF0000FF 80FF");
        Pair<SwfFill>(new SwfBitmapFill(5, SwfMatrix.Identity) { IsSmooth = false }, "43 0500 00");
        Pair(new SwfLineStyle(20, Red) { StartCap = SwfCap.Butt, EndCap = SwfCap.Square, Join = SwfJoin.Miter, MiterLimit = 4 },
            "1400 60 02 0004 FF0000FF");
    }

    [Fact]
    public void Filters_are_laid_out_as_players_read_them()
    {
        Pair<SwfFilter>(new SwfBlur(4, 2, Passes: 3), $"01 {Blurs} 18");
        Pair<SwfFilter>(new SwfGlow(Red) { BlurX = 4, BlurY = 2, IsInner = true }, $"02 FF0000FF {Blurs} 0001 A1");
        Pair<SwfFilter>(
            new SwfDropShadow(Red, Angle: 1, Distance: 3) { BlurX = 4, BlurY = 2, HidesObject = true },
            $"00 FF0000FF {Blurs} 00000100 00000300 0001 01");
        Pair<SwfFilter>(
            new SwfBevel(Highlight: Red, Shadow: new(0, 0, 1)) { BlurX = 4, BlurY = 2, Distance = 3, IsOnTop = true },
            $"03 FF0000FF 000001FF {Blurs} 00000000 00000300 0001 31");
    }

    [Theory]
    [InlineData(62, "3E FA")]
    [InlineData(63, "3F FA 3F 00 00 00")]
    public void A_header_is_long_only_from_63_bytes(int length, string header) =>
        Assert.Equal([.. Hex(header), .. new byte[length]], new RawTag((SwfTagCode)1000, [.. new byte[length]]).Encode());

    [Fact]
    public void A_movie_has_its_length_and_frame_count_in_its_header() => Assert.Equal(
        Hex($"46 57 53 04 14 00 00 00 {BoxBytes} 00 18 01 00 40 00 00 00"), Movie(new ShowFrame()).With(version: 4).ToBytes());

    private static void Pair<T>(T value, string bytes) where T : ISwfValue<T>
    {
        Assert.Equal(Convert.ToHexString(Hex(bytes)), Convert.ToHexString(value.Encode()));
        Assert.Equal(Hex(bytes).Length, value.EncodedLength());
        Assert.Equal(value, SwfValues.Decode<T>(Hex(bytes)));
    }
}
