namespace Vector.Swf;

/// <summary>One glyph of static text.</summary>
/// <param name="Index">Its place in the font, from 0.</param>
/// <param name="Advance">How far the pen then moves, in the text's twips.</param>
public readonly record struct SwfTextGlyph(int Index, int Advance) : ISwfValue
{
    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Index), new(Advance)];
}

/// <summary>A font at a size.</summary>
/// <param name="FontId">The font.</param>
/// <param name="Height">The em, in twips, up to 65535.</param>
public readonly record struct SwfTextFont(int FontId, int Height) : ISwfValue
{
    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(FontId), new(Height)];
}

/// <summary>
/// A run of static text. What is null stays as the run before left it; the first run must set the font and colour.
/// </summary>
/// <param name="Glyphs">Up to 255.</param>
public sealed record SwfTextRecord(SwfList<SwfTextGlyph> Glyphs) : ISwfValue
{
    private const int Marker = 0b1000;
    private const int MarkerBits = 4;

    /// <summary>The font and size.</summary>
    public SwfTextFont? Font { get; init; }

    /// <summary>The colour; opaque in version 1 of <see cref="DefineText"/>.</summary>
    public Rgba? Color { get; init; }

    /// <summary>The pen's x, in twips from the text's origin, from -32768 to 32767.</summary>
    public int? X { get; init; }

    /// <summary>The baseline's y, likewise.</summary>
    public int? Y { get; init; }

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Font), new(Color), new(X), new(Y), new(Glyphs)];

    internal static SwfTextRecord Read(BitReader reader, int indexWidth, int advanceWidth)
    {
        reader.ReadBits(MarkerBits);
        var (hasFont, hasColor, hasY, hasX) = (reader.ReadFlag(), reader.ReadFlag(), reader.ReadFlag(), reader.ReadFlag());
        var fontId = hasFont ? reader.ReadId() : 0;
        var record = new SwfTextRecord([])
        {
            Color = hasColor ? reader.Read<Rgba>() : null,
            X = hasX ? reader.ReadInt16() : null,
            Y = hasY ? reader.ReadInt16() : null,
            Font = hasFont ? new SwfTextFont(fontId, reader.ReadUInt16()) : null,
            Glyphs = reader.ReadList(reader.ReadByte(), glyphs =>
                new SwfTextGlyph(glyphs.ReadBits(indexWidth), glyphs.ReadSigned(advanceWidth))),
        };
        reader.Expect(record.Glyphs.All(glyph => glyph.Index is >= 0 and <= ushort.MaxValue));
        reader.Align();
        return record;
    }

    internal void Write(BitWriter writer, int indexWidth, int advanceWidth)
    {
        writer.WriteBits(Marker, MarkerBits);
        writer.WriteFlags(Font.HasValue, Color.HasValue, Y.HasValue, X.HasValue);
        if (Font is { FontId: var fontId })
            writer.WriteId(fontId, nameof(SwfTextFont.FontId));
        if (Color is { } color)
            writer.Write(color);
        if (X is { } x)
            writer.WriteInt16(x, nameof(X));
        if (Y is { } y)
            writer.WriteInt16(y, nameof(Y));
        if (Font is { Height: var height })
            writer.WriteUInt16(height, nameof(SwfTextFont.Height));

        writer.WriteByte(Glyphs.Count);
        foreach (var glyph in Glyphs.AsSpan())
        {
            writer.WriteBits(writer.InRange(glyph.Index, 0, ushort.MaxValue), indexWidth);
            writer.WriteBits(glyph.Advance, advanceWidth);
        }

        writer.Align();
    }
}
