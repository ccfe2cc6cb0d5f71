using System.Text;
using Vector.Core;

namespace Vector.Tests.Typography;

/// <summary>
/// Writes a TrueType font with easy measures: 1000 units to the em, an ascent of 800 and a descent of 200. Every letter
/// advances by 500 and is a box 400 wide and 700 high, except that O is a ring. A and V are kerned by -100, f and i form a
/// ligature 900 long, and the Arabic beh has an initial form.
/// </summary>
internal sealed record TestFont(string Family = "Boxes")
{
    public const char Beh = '\u0628';

    public int Weight { get; init; } = 400;

    public bool IsItalic { get; init; }

    /// <summary>From 1 to 9; 5 is normal and 3 is condensed.</summary>
    public int WidthClass { get; init; } = 5;

    /// <summary>In ascending order. Each has the glyph of its place here, counting from 1.</summary>
    public string Letters { get; init; } =
        string.Concat(Enumerable.Range(' ', 95).Select(code => (char)code)) + "\u05D0\u05D1\u05D2" + Beh;

    public int Ligature => Letters.Length + 1;

    public int InitialBeh => Letters.Length + 2;

    private int GlyphCount => Letters.Length + 3;

    public int GlyphOf(char letter) => Letters.IndexOf(letter, StringComparison.Ordinal) + 1;

    public byte[] ToBytes() => FontWriter.Assemble(Tables());

    public Dictionary<string, byte[]> Tables()
    {
        var (outlines, offsets, metrics) = (new FontWriter(), new FontWriter().DoubleWords(0), new FontWriter());
        for (var glyph = 0; glyph < GlyphCount; glyph++)
        {
            offsets.DoubleWords(outlines.Bytes(Outline(glyph)).Length);
            metrics.Words(glyph == Ligature ? 900 : 500, 0);
        }
        return new()
        {
            ["head"] = Words([1, 0, 0, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 1000, .. new int[12], IsItalic ? 2 : 0, 8, 2, 1, 0]),
            ["hhea"] = Words([1, 0, 800, -200, .. new int[13], GlyphCount]),
            ["maxp"] = Words([1, 0, GlyphCount, .. new int[13]]),
            ["OS/2"] = Words([0, 500, Weight, WidthClass, .. new int[27], IsItalic ? 1 : 0, .. new int[7]]),
            ["post"] = Words([3, 0, 0, 0, -20, 50, .. new int[10]]),
            ["kern"] = Words(0, 1, 0, 20, 1, 1, 6, 0, 0, GlyphOf('A'), GlyphOf('V'), -100),
            ["glyf"] = outlines.ToArray(),
            ["loca"] = offsets.ToArray(),
            ["hmtx"] = metrics.ToArray(),
            ["cmap"] = CharacterMap(),
            ["name"] = Names(),
            ["GSUB"] = Substitutions(),
        };
    }

    private static byte[] Words(params ReadOnlySpan<int> values) => new FontWriter().Words(values).ToArray();

    private static byte[] Contours(params (int X, int Y, byte IsOnCurve)[][] contours)
    {
        var points = contours.SelectMany(contour => contour).ToList();
        var steps = points.Zip(points.Prepend(default), (point, last) => (X: point.X - last.X, Y: point.Y - last.Y)).ToList();
        return new FontWriter().Words(contours.Length, 0, 0, points.Max(point => point.X), points.Max(point => point.Y))
            .Words([.. contours.Select((_, i) => contours.Take(i + 1).Sum(contour => contour.Length) - 1), 0])
            .Bytes([.. points.Select(point => point.IsOnCurve)])
            .Words([.. steps.Select(step => step.X), .. steps.Select(step => step.Y)]).ToArray();
    }

    private static (int, int, byte)[] Box(int left, int bottom, int right, int top, byte isOnCurve = 1) =>
        [(left, bottom, isOnCurve), (left, top, isOnCurve), (right, top, isOnCurve), (right, bottom, isOnCurve)];

    private byte[] Outline(int glyph) =>
        glyph == 0 ? Contours(Box(0, 0, 400, 100))
        : glyph == GlyphOf(' ') ? []
        : glyph == GlyphOf('O') ? Contours(Box(0, 0, 400, 700, 0), [.. Box(100, 100, 300, 600, 0).Reverse()])
        : Contours(Box(0, 0, glyph == Ligature ? 800 : 400, 700));

    private byte[] CharacterMap() => new FontWriter().Words(0, 1, 3, 10, 0, 12, 12, 0)
        .DoubleWords(
            [16 + 12 * Letters.Length, 0, Letters.Length, .. Letters.SelectMany((letter, i) => new[] { letter, letter, i + 1 })])
        .ToArray();

    /// <summary>The family, and a PostScript name such as Boxes-700.</summary>
    private byte[] Names()
    {
        var (family, whole) = (2 * Family.Length, Encoding.BigEndianUnicode.GetBytes($"{Family}-{Weight}"));
        return [.. Words(0, 2, 30, 3, 1, 0x409, 1, family, 0, 3, 1, 0x409, 6, whole.Length, 0), .. whole];
    }

    private byte[] Substitutions()
    {
        var scripts = new FontWriter().Words(1).Tag("DFLT").Words(8, 4, 0, 0, 0xFFFF, 2, 0, 1).ToArray();
        var features = new FontWriter().Words(2).Tag("init").Words(14).Tag("liga").Words(20, 0, 1, 0, 0, 1, 1).ToArray();
        var initial = Words(1, 0, 1, 8, 2, 8, 1, InitialBeh, 1, 1, GlyphOf(Beh));
        var ligature = Words(4, 0, 1, 8, 1, 8, 1, 14, 1, 1, GlyphOf('f'), 1, 4, Ligature, 2, GlyphOf('i'));
        var header = Words(1, 0, 10, 10 + scripts.Length, 10 + scripts.Length + features.Length);
        return [.. header, .. scripts, .. features, .. Words(2, 6, 6 + initial.Length), .. initial, .. ligature];
    }
}
