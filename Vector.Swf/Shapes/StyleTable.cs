namespace Vector.Swf;

/// <summary>A counted list of fills or line styles.</summary>
internal static class StyleTable
{
    /// <summary>From DefineShape2 on, this count says that the true one follows in two bytes.</summary>
    private const int Escape = byte.MaxValue;

    public static SwfList<T> Read<T>(BitReader reader) where T : ISwfValue<T>
    {
        var count = reader.ReadByte();
        return reader.ReadList<T>(count == Escape && reader.Dialect.ShapeVersion > 1 ? reader.ReadUInt16() : count);
    }

    public static void Write<T>(BitWriter writer, SwfList<T> styles, string field) where T : ISwfValue<T>
    {
        if (styles.Count >= Escape && writer.Dialect.ShapeVersion > 1)
        {
            writer.WriteByte(Escape);
            writer.WriteUInt16(styles.Count, field);
        }
        else
        {
            writer.WriteByte(styles.Count, field);
        }

        writer.WriteAll(styles);
    }
}
