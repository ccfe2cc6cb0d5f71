namespace Vector.Swf;

/// <summary>A bitmap stored as a JPEG file or, from SWF 8, as a PNG or GIF file.</summary>
/// <param name="Id">From 1 to 65535.</param>
/// <param name="Image">The file's bytes.</param>
public sealed record DefineBitsJpeg(int Id, SwfList<byte> Image) : SwfDefinition(Id)
{
    /// <summary>Which tag is written; 2 by default. 3 brings an alpha plane, and 4 deblocking.</summary>
    public int Version { get; init; } = 2;

    /// <summary>
    /// A zlib stream of one alpha byte for each pixel of a JPEG; empty by default. See <see cref="WithAlpha"/>.
    /// </summary>
    public SwfList<byte> CompressedAlpha { get; init; }

    /// <summary>The strength of the player's deblocking filter; 0 by default.</summary>
    public Fixed8 Deblocking { get; init; }

    /// <inheritdoc/>
    public override SwfTagCode Code => Version switch
    {
        2 => SwfTagCode.DefineBitsJpeg2,
        3 => SwfTagCode.DefineBitsJpeg3,
        _ => SwfTagCode.DefineBitsJpeg4,
    };

    /// <inheritdoc/>
    public override int MinimumVersion => Math.Max(base.MinimumVersion, IsPngOrGif ? 8 : 1);

    private bool IsPngOrGif => Image.AsSpan() is [0x89, (byte)'P', ..] or [(byte)'G', (byte)'I', ..];

    /// <summary>
    /// This bitmap with an alpha plane, a byte a pixel. The JPEG's colours must be premultiplied by it already.
    /// </summary>
    public DefineBitsJpeg WithAlpha(ReadOnlySpan<byte> alpha) =>
        this with { Version = Math.Max(Version, 3), CompressedAlpha = [.. Zlib.Compress(alpha)] };

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Id), new(Image), new(CompressedAlpha), new(Deblocking)];

    internal static DefineBitsJpeg Read(BitReader reader, int version)
    {
        var (id, length) = (reader.ReadId(), version > 2 ? reader.ReadInt32() : reader.Remaining);
        var deblocking = version == 4 ? reader.ReadFixed8() : 0;
        return new(id, reader.ReadBytes(length))
        {
            Version = version,
            Deblocking = deblocking,
            CompressedAlpha = reader.ReadRest(),
        };
    }

    private protected override void WriteCharacter(BitWriter writer)
    {
        writer.InRange(Version, 2, 4);
        writer.Require(Version > 2 || CompressedAlpha.Count == 0, nameof(CompressedAlpha), "needs Version 3");
        writer.Require(Version > 3 || Deblocking == default, nameof(Deblocking), "needs Version 4");
        if (Version > 2)
            writer.WriteInt32(Image.Count);
        if (Version > 3)
            writer.WriteFixed8(Deblocking);
        writer.WriteBytes(Image.AsSpan());
        writer.WriteBytes(CompressedAlpha.AsSpan());
    }
}
