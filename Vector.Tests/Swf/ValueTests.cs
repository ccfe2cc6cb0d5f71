using System.IO.Compression;
using Vector.Swf;
using static Vector.Tests.Swf.Examples;

namespace Vector.Tests.Swf;

public class ValueTests
{
    private static readonly (string Field, SwfTag Tag)[] Misfits =
    [
        ("Id", Shape(0)),
        ("Id", new PlaceObject2(1) { Id = 65536 }),
        ("Depth", new RemoveObject2(0)),
        ("ClipDepth", new PlaceObject2(1) { ClipDepth = -1 }),
        ("Id", new ExportAssets([new(0, "a")])),
        ("ScaleX", new PlaceObject2(1) { Matrix = SwfMatrix.Scale(16384, 1) }),
        ("ScaleY", new PlaceObject2(1) { Matrix = SwfMatrix.Scale(1, double.NaN) }),
        ("TranslateX", new PlaceObject2(1) { Matrix = SwfMatrix.Translate(1 << 30, 0) }),
        ("MultiplyRed", new PlaceObject2(1) { ColorTransform = SwfColorTransform.Multiply(64, 1, 1) }),
        ("MultiplyAlpha", new PlaceObject(1, 1, SwfMatrix.Identity, SwfColorTransform.Multiply(1, 1, 1, 0.5))),
        ("Alpha", new SetBackgroundColor(Red with { Alpha = 1 })),
        ("Name", new FrameLabel("a\0b")),
        ("Passes", new PlaceObject3(1) { Filters = [new SwfBlur(1, 1, 32)] }),
        ("IsNonZero", Shape(1, version: 3) with { IsNonZero = true }),
        ("record.X", Shape(1) with { Layers = [new([], [], [SwfShapeRecord.Line(65536, 0)])] }),
        ("Fill1", Shape(1) with { Layers = [new([], [], Triangle)] }),
        ("Join", Shape(1) with { Layers = [new([], [new(20, Red) { Join = SwfJoin.Bevel }], [])] }),
        ("Fills.Count", Shape(1) with { Layers = [new([.. Enumerable.Repeat(new SwfSolidFill(Red), 256)], [], [])] }),
        ("Stops.Count",
            Shape(1) with { Layers = [new([new SwfGradientFill(default, default, [.. new SwfGradientStop[16]])], [], [])] }),
        ("Glyphs.Count", new DefineText(1, Box, default, [new([.. new SwfTextGlyph[256]])])),
        ("States", new DefineButton2(1, [new(default, 1, 1)])),
        ("ColorTransform", new DefineButton(1, [new(SwfButtonStates.Up, 1, 1) { ColorTransform = default }])),
        ("Tags", new DefineSprite(1, [new DefineSprite(2, [])])),
    ];

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, Misfits.Length)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_field_that_does_not_fit_is_refused_by_name(int row)
    {
        var (field, tag) = Misfits[row];
        var message = Assert.Throws<ArgumentException>(() => tag.Encode()).Message;
        Assert.StartsWith(tag.TagName, message);
        Assert.Matches($@"\b{field}\b", message);
    }

    [Fact]
    public void Values_are_equal_when_their_encodings_are()
    {
        Assert.Equal(Shape(1), Shape(1));
        Assert.Equal(Shape(1).GetHashCode(), Shape(1).GetHashCode());
        Assert.Equal(Shape(1, version: 4), Shape(1, version: 4) with { EdgeBounds = Box });
        Assert.Equal(SwfMatrix.Scale(0.1, -0.0), SwfMatrix.Scale(0.100001, 0));
        Assert.Equal(new DefineSprite(1, []), new DefineSprite(1, default) { DeclaredFrameCount = 0 });
        Assert.NotEqual(Shape(1), Shape(1) with { Layers = [new([new SwfSolidFill(default)], [], Triangle)] });
        Assert.NotEqual(new PlaceObject2(1), new PlaceObject3(1));
    }

    [Fact]
    public void Matrices_compose_in_reading_order()
    {
        var matrix = SwfMatrix.Scale(2, 3).Then(SwfMatrix.Translate(10, 0)).Then(SwfMatrix.Rotate(90));
        Assert.Equal(new SwfMatrix(0, 2, -3, 0, 0, 10), matrix);
        Assert.Equal((-3, 12), matrix.Apply(1, 1));
    }

    [Fact]
    public void A_colour_transform_multiplies_then_adds_then_clamps()
    {
        var transform = new SwfColorTransform(0.5, 2, 1, 1, AddRed: 10, AddGreen: -100, AddBlue: -200, AddAlpha: 9);
        Assert.Equal(new Rgba(60, 255, 0, 255), transform.Apply(new(100, 200, 100, 250)));
        Assert.False(transform.IsIdentity);
        Assert.True(SwfColorTransform.Add(0, 0, 0).IsIdentity);
    }

    [Theory]
    [InlineData(0, "DefineSprite")]
    [InlineData(1, "DefineSprite Id=1 FrameCount=0 Tags=[1]")]
    [InlineData(2, "DefineSprite Id=1 FrameCount=0 Tags=[1]\n  PlaceObject2 Depth=2 Matrix=(1 0 0 1 3 4) Name=\"a\\u001b\"")]
    public void A_value_describes_itself_to_a_depth(int depth, string expected) => Assert.Equal(
        expected,
            new DefineSprite(1, [new PlaceObject2(2) { Matrix = SwfMatrix.Translate(3, 4), Name = "a\e" }]).Describe(depth));

    [Fact]
    public void Few_opaque_colours_become_a_palette_with_padded_rows()
    {
        var bitmap = DefineBitsLossless.FromPixels(1, 1, 2, Hex("010203FF 040506FF"));
        Assert.Equal((SwfTagCode.DefineBitsLossless, 2), (bitmap.Code, bitmap.PaletteLength));
        Assert.Equal(Hex("010203 040506 00000000 01000000"), Inflate(bitmap.CompressedPixels));
    }

    [Fact]
    public void Many_colours_are_stored_with_alpha_first()
    {
        byte[] pixels = [.. Enumerable.Range(0, 257).SelectMany(index => new byte[] { 1, (byte)(index >> 8), (byte)index, 254 })];
        var bitmap = DefineBitsLossless.FromPixels(1, 257, 1, pixels);
        Assert.Equal((SwfTagCode.DefineBitsLossless2, SwfPixelFormat.Argb32), (bitmap.Code, bitmap.Format));
        Assert.Equal(Hex("FE010000 FE010001"), Inflate(bitmap.CompressedPixels)[..8]);
    }

    private static byte[] Inflate(SwfList<byte> data)
    {
        using var inflater = new ZLibStream(new MemoryStream([.. data]), CompressionMode.Decompress);
        using var output = new MemoryStream();
        inflater.CopyTo(output);
        return output.ToArray();
    }
}
