using CsCheck;
using Vector.Swf;

namespace Vector.Tests.Swf;

/// <summary>Arbitrary values of every type of tag, with numbers of every width that their fields allow.</summary>
internal static class Generators
{
    private static readonly Gen<int> Id = Gen.Int[1, ushort.MaxValue];
    private static readonly Gen<int> Word = Gen.Int[0, ushort.MaxValue];
    private static readonly Gen<string> Name = Gen.String[Gen.Char["aZ9 é日"], 0, 8];
    private static readonly Gen<SwfList<byte>> Bytes = Gen.Byte.Several(80);
    private static readonly Gen<Rgba> Color = Gen.Select(Gen.Byte, Gen.Byte, Gen.Byte, Gen.Byte, (r, g, b, a) =>
        new Rgba(r, g, b, a));
    private static readonly Gen<SwfRect> Rect = Signed(31).Array[4].Select(n => new SwfRect(n[0], n[1], n[2], n[3]));

    private static readonly Gen<SwfMatrix> Matrix = Signed(31).Array[6]
        .Select(n => new SwfMatrix(n[0] / 65536.0, n[1] / 65536.0, n[2] / 65536.0, n[3] / 65536.0, n[4], n[5]));

    private static readonly Gen<SwfColorTransform> Tint = Signed(15).Array[8]
        .Select(n => new SwfColorTransform(n[0] / 256.0, n[1] / 256.0, n[2] / 256.0, n[3] / 256.0, n[4], n[5], n[6], n[7]));

    private static readonly Gen<SwfList<SwfGradientStop>> Stops =
        Gen.Select(Gen.Byte, Color, (ratio, color) => new SwfGradientStop(ratio, color)).Several(15);

    private static readonly Gen<SwfFill> Fill = Gen.OneOf<SwfFill>(
        Color.Select(color => new SwfSolidFill(color)),
        Gen.Select(Id, Matrix, Gen.Bool, Gen.Bool, (id, matrix, repeats, isSmooth) =>
            new SwfBitmapFill(id, matrix) { Repeats = repeats, IsSmooth = isSmooth }),
        Gen.Select(Gen.Enum<SwfGradientKind>(), Matrix, Stops, Gen.Enum<SwfSpread>(), (kind, matrix, stops, spread) =>
            new SwfGradientFill(kind, matrix, stops)
            {
                Spread = spread,
                FocalPoint = kind == SwfGradientKind.Focal
                ? -0.25
                : 0
            }));

    private static readonly Gen<SwfLineStyle> Line =
        Gen.Select(Word, Fill, Gen.Enum<SwfCap>(), Gen.Enum<SwfJoin>(), Gen.Bool, (width, fill, cap, join, flag) =>
            new SwfLineStyle(width, fill)
            {
                EndCap = cap,
                Join = join,
                MiterLimit = join == SwfJoin.Miter ? 200.5 : 0,
                NoClose = flag,
                NoVerticalScale = !flag,
            });

    private static readonly Gen<SwfList<SwfShapeRecord>> Outline = Gen.OneOf(
        Signed(17).Array[2].Select(n => SwfShapeRecord.Line(n[0], n[1])),
        Signed(17).Array[4].Select(n => SwfShapeRecord.Curve(n[0], n[1], n[2], n[3])),
        Gen.Select(Signed(31), Signed(31), Gen.Int[0, 3].Nullable(), (x, y, fill) => SwfShapeRecord.Move(x, y, fill1: fill)),
        Gen.Select(Gen.Int[0, 3], Gen.Int[0, 2].Nullable(), (fill, line) => SwfShapeRecord.Select(fill, line: line))).Several(12);

    private static readonly Gen<SwfShapeLayer> Layer =
        Gen.Select(Fill.Array[3], Line.Array[2], Outline, (fills, lines, records) =>
            new SwfShapeLayer([.. fills], [.. lines], records));

    private static readonly Gen<SwfList<SwfFilter>> Filters = Gen.OneOf<SwfFilter>(
        Gen.Int[0, 31].Select(passes => new SwfBlur(1.5, 3, passes)),
        Gen.Select(Color, Gen.Bool, (color, flag) => new SwfDropShadow(color, 1, -2) { IsKnockout = flag, Passes = 31 }),
        Gen.Select(Stops, Gen.Bool, (stops, flag) => new SwfGradientFilter(stops, flag) { Strength = 2.5, IsOnTop = !flag }),
        Gen.Float.Array[20].Select(terms => new SwfColorMatrix([.. terms])),
        Gen.Float.Array[6].Select(kernel => new SwfConvolution(2, 3, [.. kernel]) { Clamps = true, Bias = 2 })).Several(3);

    private static readonly Gen<SwfList<SwfAction>> Actions = Gen.OneOf<SwfAction>(
        Gen.Const(new StopAction()),
        Word.Select(frame => new GoToFrameAction(frame)),
        Gen.Select(Name, Name, (url, target) => new GetUrlAction(url, target)),
        Bytes.Select(operands => new RawAction(0x96, operands))).Several(3);

    private static readonly Gen<SwfButtonRecord> ButtonRecord =
        Gen.Select(Gen.Int[1, 15], Id, Id, Matrix, (states, id, depth, matrix) =>
            new SwfButtonRecord((SwfButtonStates)states, id, depth) { Matrix = matrix });

    private static readonly Gen<SwfTextRecord> TextRecord = Gen.Select(
        Gen.Select(Word, Signed(31), (index, advance) => new SwfTextGlyph(index, advance)).Several(5),
        Gen.Select(Id, Word, (id, height) => new SwfTextFont(id, height)).Nullable(), Color.Nullable(), Signed(16).Nullable(),
        (glyphs, font, color, y) => new SwfTextRecord(glyphs) { Font = font, Color = color, Y = y });

    private static readonly Gen<SwfTag> Control = Gen.OneOf<SwfTag>(
        Gen.Const(new ShowFrame()),
        Actions.Select(actions => new DoAction(actions)),
        Gen.Select(Name, Gen.Bool, (name, isAnchor) => new FrameLabel(name, isAnchor)),
        Gen.Select(Id, Id, Matrix, (id, depth, matrix) => new PlaceObject(id, depth, matrix)),
        Gen.Select(Id, Id.Nullable(), Matrix.Nullable(), Tint.Nullable(), Bytes, (depth, id, matrix, tint, actions) =>
            new PlaceObject2(
                depth)
            { Id = id, IsMove = id is null, Matrix = matrix, ColorTransform = tint, ClipActions = actions }),
        Gen.Select(Id, Filters.Nullable(), Gen.Enum<SwfBlendMode>().Nullable(), Gen.Bool.Nullable(), Name,
            (depth, filters, blend, flag, name) =>
            new PlaceObject3(
                depth)
            { Filters = filters, BlendMode = blend, CacheAsBitmap = flag, IsVisible = !flag, ClassName = name }));

    private static readonly Gen<SwfTag> Drawing = Gen.OneOf<SwfTag>(
        Gen.Select(Id, Rect, Rect, Layer.Array[1, 3], (id, bounds, edges, layers) =>
            new DefineShape(id, bounds, [.. layers]) { EdgeBounds = edges }),
        Gen.Select(Id, Rect, Layer, Outline, Word, (id, bounds, layer, end, width) => new DefineMorphShape(
            id, [.. layer.Fills.Select(fill => new SwfMorphFill(fill, Changed(fill)))],
            [.. layer.Lines.Select(line => new SwfMorphLineStyle(line, width, Changed(line.Fill)))],
            new(bounds, layer.Records), new(default, end) { EdgeBounds = bounds })),
        Gen.Select(Id, Bytes, Bytes, (id, image, alpha) =>
            new DefineBitsJpeg(id, image) { Version = 4, CompressedAlpha = alpha, Deblocking = 1 }),
        Gen.Select(Id, Word, Bytes, (id, width, data) =>
            new DefineBitsLossless(id, SwfPixelFormat.Argb32, width, 1, data) { HasAlpha = true }),
        Gen.Select(Id, ButtonRecord.Several(3), Actions, (id, records, actions) => new DefineButton(id, records, actions)),
        Gen.Select(Id, ButtonRecord, Tint, Filters, Actions.Several(3), (id, record, tint, filters, scripts) => new DefineButton2(
            id, [record with { ColorTransform = tint, Filters = filters }],
            [.. scripts.Select(actions => new SwfButtonHandler(SwfButtonEvents.MenuDragOut, actions, Key: 127))])),
        Gen.Select(Id, Control.Several(4), (id, tags) => new DefineSprite(id, tags)));

    private static readonly Gen<SwfTag> Lettering = Gen.OneOf<SwfTag>(
        Gen.Select(Id, Rect, Matrix, TextRecord.Several(3), (id, bounds, matrix, records) =>
            new DefineText(id, bounds, matrix, records)),
        Gen.Select(Id, Outline.Several(3), (id, outlines) =>
            new DefineFont(id, [.. outlines.Select(outline => new SwfGlyph(0, outline))])),
        Gen.Select(Id, Name, Outline.Several(3), Gen.Int[0, 400], Rect, (id, name, outlines, code, bounds) =>
            new DefineFont2(
                id, name, [.. outlines.Select(outline => new SwfGlyph(code, outline) { Advance = 9, Bounds = bounds })])
            {
                Version = 2,
                Traits = SwfFontTraits.Ansi,
                Layout = new(1, 2, -3, [new(65, code, -4)]),
            }),
        Gen.Select(Id, Name, Gen.Int[0, 300].Several(4), Gen.Byte.Nullable(), Gen.Enum<SwfFontTraits>(),
            (id, name, codes, language, traits) =>
            new DefineFontInfo(id, name, codes) { Language = language, Traits = traits }),
        Gen.Select(Id, Name, Bytes, (id, name, file) => new DefineFont4(id, name, file) { Traits = SwfFontTraits.Italic }),
        Gen.Select(Id, Name, Name, (id, name, notice) => new DefineFontName(id, name, notice)),
        Gen.Select(Id, Gen.Bool, (id, flag) =>
            new DefineFontAlignZones(id, 2, [new(Half.One, Half.Pi, Half.E, Half.Tau) { IgnoresX = flag }])),
        Gen.Select(Id, Gen.Bool, Gen.Float, (id, flag, thickness) => new CsmTextSettings(id, flag, 2, thickness)));

    public static Gen<SwfTag> Tag { get; } = Gen.OneOf(Control, Drawing, Lettering);

    public static Gen<SwfList<T>> Several<T>(this Gen<T> item, int most) =>
        item.Array[0, most].Select(items => SwfList.Create<T>(items));

    /// <summary>The same values on every run.</summary>
    public static IEnumerable<T> Seeded<T>(this Gen<T> values, int count)
    {
        var random = new PCG(1, 7);
        return Enumerable.Range(0, count).Select(index => values.Generate(random, null, out _));
    }

    private static Gen<int> Signed(int bits) => Gen.Int[0, bits - 1].SelectMany(width => Gen.Int[-1 << width, ~(-1 << width)]);

    private static SwfFill Changed(SwfFill fill) => fill switch
    {
        SwfBitmapFill bitmap => bitmap with { Matrix = SwfMatrix.Identity },
        SwfGradientFill gradient => gradient with { Matrix = SwfMatrix.Identity, Stops = [.. gradient.Stops.Reverse()] },
        _ => new SwfSolidFill(Examples.Red),
    };
}
