namespace Vector.Swf;

/// <summary>A character with a timeline of its own.</summary>
/// <param name="Id">From 1 to 65535.</param>
/// <param name="Tags">Its frames, each ended by a ShowFrame. What they use is defined before the sprite, not inside it.</param>
public sealed record DefineSprite(int Id, SwfList<SwfTag> Tags) : SwfDefinition(Id)
{
    /// <summary>The frame count to write, where it is not the number of ShowFrame tags; null by default.</summary>
    public int? DeclaredFrameCount { get; init; }

    /// <summary>The frame count that is written.</summary>
    public int FrameCount => DeclaredFrameCount ?? ShowFrame.CountIn(Tags);

    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.DefineSprite;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Id), new(FrameCount), new(Tags)];

    /// <inheritdoc/>
    public bool Equals(DefineSprite? other) =>
        other is not null && (Id, FrameCount, Tags) == (other.Id, other.FrameCount, other.Tags);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Id, Tags);

    internal static DefineSprite Read(BitReader reader)
    {
        var (id, frameCount, tags) = (reader.ReadId(), reader.ReadUInt16(), TagDecoder.ReadAll(reader).Tags);
        return new(id, tags) { DeclaredFrameCount = frameCount == ShowFrame.CountIn(tags) ? null : frameCount };
    }

    private protected override void WriteCharacter(BitWriter writer)
    {
        writer.Require(
            !Tags.Any(tag => tag is DefineSprite), nameof(Tags), "must not define a sprite; define it first, and place it here");
        writer.WriteUInt16(FrameCount);
        writer.WriteAll(Tags);
        writer.WriteUInt16((int)SwfTagCode.End);
    }
}
