namespace Vector.Swf;

/// <summary>What a movie asks of the player.</summary>
[Flags]
public enum SwfFeatures
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>A local movie may reach the network, rather than local files.</summary>
    Network = 0x01,

    /// <summary>Scripts are ActionScript 3, and actions are ignored.</summary>
    ActionScript3 = 0x08,

    /// <summary>The movie holds a Metadata tag.</summary>
    Metadata = 0x10,

    /// <summary>Compositing on the GPU.</summary>
    Gpu = 0x20,

    /// <summary>Drawing straight to the screen.</summary>
    DirectBlit = 0x40,
}

/// <summary>The FileAttributes tag, which says what the movie asks of the player. It counts only as the first tag.</summary>
/// <param name="Features">None by default.</param>
public sealed record SetFileAttributes(SwfFeatures Features = SwfFeatures.None) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.FileAttributes;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Features)];

    internal static SetFileAttributes Read(BitReader reader) => new((SwfFeatures)reader.ReadInt32());

    private protected override void WriteBody(BitWriter writer) => writer.WriteInt32((int)Features);
}
