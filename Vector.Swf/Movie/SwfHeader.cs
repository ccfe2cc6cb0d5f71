namespace Vector.Swf;

/// <summary>How the body of a movie is stored.</summary>
public enum SwfCompression
{
    /// <summary>As it is; the file starts with FWS.</summary>
    None,

    /// <summary>CWS, from version 6.</summary>
    Zlib,

    /// <summary>ZWS, from version 13.</summary>
    Lzma,
}

/// <summary>What is known of a movie before its tags.</summary>
/// <param name="Stage">The visible area, in twips.</param>
public sealed record SwfHeader(SwfRect Stage) : ISwfValue
{
    /// <summary>The signature, version and length, which are never compressed.</summary>
    internal const int PrefixLength = 8;

    /// <summary>From 1 to 255; 10 by default. Strings are UTF-8 from version 6 and Windows-1252 before it.</summary>
    public int Version { get; init; } = 10;

    /// <summary>Frames a second, under 256, though Ruffle needs under 128; 24 by default.</summary>
    public Fixed8 FrameRate { get; init; } = 24;

    /// <summary><see cref="SwfCompression.Zlib"/> by default.</summary>
    public SwfCompression Compression { get; init; } = SwfCompression.Zlib;

    internal int MinimumVersion => Compression switch
    {
        SwfCompression.Zlib => 6,
        SwfCompression.Lzma => 13,
        _ => 1,
    };

    /// <summary>The first letter of the signature of each <see cref="SwfCompression"/>.</summary>
    internal static ReadOnlySpan<byte> SignatureLetters => "FCZ"u8;

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Version), new(Compression), new(Stage), new(FrameRate)];
}
