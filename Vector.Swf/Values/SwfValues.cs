namespace Vector.Swf;

/// <summary>
/// What every tag and structure can do. A tag is encoded with its header. A structure on its own takes its richest form,
/// with alpha; inside a tag, the tag decides.
/// </summary>
public static class SwfValues
{
    /// <summary>The value's bytes, in the fewest bits that hold it. Text is UTF-8.</summary>
    /// <exception cref="ArgumentException">A field does not fit; the message names it.</exception>
    public static byte[] Encode<T>(this ISwfValue<T> value) => Written(value).Bytes.ToArray();

    /// <summary>The number of bytes that <see cref="Encode"/> gives.</summary>
    /// <exception cref="ArgumentException">A field does not fit; the message names it.</exception>
    public static int EncodedLength<T>(this ISwfValue<T> value) => Written(value).Length;

    /// <summary>The value at the start of <paramref name="bytes"/>.</summary>
    /// <exception cref="SwfFormatException">The bytes are cut short or corrupt.</exception>
    public static T Decode<T>(ReadOnlyMemory<byte> bytes) where T : ISwfValue<T> => T.Read(new BitReader(bytes));

    /// <summary>The value as indented text.</summary>
    /// <param name="value">A movie, tag or structure.</param>
    /// <param name="depth">How many levels to open: 0 gives the name alone, 1 the fields, 2 the items of its lists.</param>
    public static string Describe(this ISwfValue value, int depth = 1) => Description.Of(value, depth);

    private static BitWriter Written<T>(ISwfValue<T> value)
    {
        var writer = new BitWriter { Owner = value.GetType().Name };
        value.Write(writer);
        return writer;
    }
}
