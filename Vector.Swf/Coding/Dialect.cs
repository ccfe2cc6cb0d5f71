using System.Text;

namespace Vector.Swf;

/// <summary>What the containing tag decides about the structures inside it.</summary>
/// <param name="HasAlpha">Whether colours and colour transforms have an alpha channel.</param>
/// <param name="ShapeVersion">The DefineShape version whose styles are in use.</param>
internal readonly record struct Dialect(bool HasAlpha, int ShapeVersion)
{
    public static Dialect Richest => OfShape(4);

    public static Dialect Opaque => Richest with { HasAlpha = false };

    public static Dialect OfShape(int version) => new(HasAlpha: version >= 3, version);
}

/// <summary>The encodings of strings, both of which throw rather than substitute.</summary>
internal static class TextEncodings
{
    private const int FirstUnicodeVersion = 6;
    private const int WesternCodePage = 1252;

    public static Encoding Unicode { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static Encoding Western =>
        CodePagesEncodingProvider.Instance.GetEncoding(
            WesternCodePage, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback) ?? Encoding.Latin1;

    public static Encoding OfVersion(int version) => version >= FirstUnicodeVersion ? Unicode : Western;
}
