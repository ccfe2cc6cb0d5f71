namespace Vector.Core;

/// <summary>
/// Rebuilds the TrueType glyphs that WOFF2 has taken apart into streams. Hints are left out: outlines need none.
/// </summary>
internal sealed class Woff2Glyphs
{
    private readonly FontReader contourCounts, pointCounts, flags, coordinates, components, boxes;
    private readonly ReadOnlyMemory<byte> hasBox;
    private readonly FontWriter glyphs = new();
    private readonly int[] leftEdges;

    private Woff2Glyphs(byte[] table)
    {
        const int HeaderLength = 36;
        var (header, body) = (new FontReader(table), new FontReader(table).Skip(HeaderLength));
        leftEdges = new int[header.Skip(4).Word()];
        header.Skip(2);
        (contourCounts, pointCounts, flags, coordinates, components, boxes) = (Next(), Next(), Next(), Next(), Next(), Next());
        hasBox = boxes.Bytes((leftEdges.Length + 31) / 32 * 4);

        FontReader Next() => new(body.Bytes(header.DoubleWord()));
    }

    public static void Restore(Dictionary<string, byte[]> tables, bool restoresMetrics)
    {
        const int OffsetFormatAt = 51, MetricCountAt = 34;
        if (!tables.TryGetValue("head", out var head) || head.Length <= OffsetFormatAt
            || !tables.TryGetValue("hhea", out var hhea))
            throw new InvalidDataException("the font lacks its headers");

        var font = new Woff2Glyphs(tables["glyf"]);
        var offsets = new FontWriter().DoubleWords(0);
        for (var glyph = 0; glyph < font.leftEdges.Length; glyph++)
        {
            font.RestoreGlyph(glyph);
            offsets.DoubleWords(font.glyphs.Length);
        }
        (tables["glyf"], tables["loca"], head[OffsetFormatAt]) = (font.glyphs.ToArray(), offsets.ToArray(), 1);
        if (restoresMetrics)
            tables["hmtx"] = font.RestoreMetrics(new(tables["hmtx"]), new FontReader(hhea).Skip(MetricCountAt).Word());
    }

    private void RestoreGlyph(int glyph)
    {
        var contours = (short)contourCounts.Word();
        if (contours == 0)
            return;
        var isBoxed = (hasBox.Span[glyph / 8] & (0x80 >> (glyph % 8))) != 0;
        int[]? box = isBoxed ? [boxes.Word(), boxes.Word(), boxes.Word(), boxes.Word()] : null;
        var (body, measured) = contours > 0 ? ReadContours(contours) : (ReadComponents(), new int[4]);
        leftEdges[glyph] = (box ?? measured)[0];
        glyphs.Words(contours).Words(box ?? measured).Bytes(body.ToArray());
    }

    private (FontWriter Body, int[] Box) ReadContours(int contours)
    {
        var (body, points) = (new FontWriter(), 0);
        for (var i = 0; i < contours; i++)
            body.Words((points += pointCounts.PackedWord()) - 1);
        if (points is <= 0 or > ushort.MaxValue)
            throw new InvalidDataException("a glyph of the font is damaged");
        body.Words(0);

        var (xs, ys, pen, box) = (new int[points], new int[points], default(Point), Rect.Nothing);
        for (var i = 0; i < points; i++)
        {
            var (isOffCurve, kind) = Math.DivRem(flags.Byte(), 0x80);
            body.Bytes((byte)(1 - isOffCurve));
            (xs[i], ys[i]) = ReadStep(kind);
            box = box.Including(pen += new Point(xs[i], ys[i]));
        }
        SkipHints();
        return (body.Words(xs).Words(ys), [(int)box.Left, (int)box.Top, (int)box.Right, (int)box.Bottom]);
    }

    /// <summary>The specification's triplet encoding: the kind gives the signs, the high bits and the number of bytes.</summary>
    private (int X, int Y) ReadStep(int kind)
    {
        var first = coordinates.Byte();
        if (kind < 20)
        {
            var length = Signed(kind, kind % 10 / 2 * 256 + first);
            return kind < 10 ? (0, length) : (length, 0);
        }
        var (x, y) = kind switch
        {
            < 84 => (1 + (kind - 20) / 16 * 16 + first / 16, 1 + (kind - 20) % 16 / 4 * 16 + first % 16),
            < 120 => (1 + (kind - 84) / 12 * 256 + first, 1 + (kind - 84) % 12 / 4 * 256 + coordinates.Byte()),
            < 124 => Math.DivRem(first * 0x10000 + coordinates.Word(), 0x1000),
            _ => (first * 256 + coordinates.Byte(), coordinates.Word()),
        };
        return (Signed(kind, x), Signed(kind / 2, y));

        static int Signed(int bits, int length) => bits % 2 == 1 ? length : -length;
    }

    private FontWriter ReadComponents()
    {
        const int WordArguments = 0x1, Scale = 0x8, More = 0x20, TwoScales = 0x40, Matrix = 0x80, Hints = 0x100;
        var (body, hasHints) = (new FontWriter(), false);
        for (var options = More; Has(options, More); hasHints |= Has(options, Hints))
        {
            options = components.Word();
            var transformLength = Has(options, Scale) ? 2 : Has(options, TwoScales) ? 4 : Has(options, Matrix) ? 8 : 0;
            body.Words(options & ~Hints).Bytes(components.Bytes((Has(options, WordArguments) ? 6 : 4) + transformLength).Span);
        }
        if (hasHints)
            SkipHints();
        return body;

        static bool Has(int options, int flag) => (options & flag) != 0;
    }

    /// <summary>The hints have a stream of their own, but their length stands among the coordinates.</summary>
    private void SkipHints() => coordinates.PackedWord();

    /// <summary>Puts back the side bearings that were left out for being equal to their glyphs' left edges.</summary>
    private byte[] RestoreMetrics(FontReader table, int advanceCount)
    {
        var omitted = table.Byte();
        var (advances, metrics) = (new FontReader(table.Bytes(2 * advanceCount)), new FontWriter());
        for (var glyph = 0; glyph < leftEdges.Length; glyph++)
        {
            var hasAdvance = glyph < advanceCount;
            if (hasAdvance)
                metrics.Words(advances.Word());
            metrics.Words((omitted & (hasAdvance ? 1 : 2)) != 0 ? leftEdges[glyph] : table.Word());
        }
        return metrics.ToArray();
    }
}
