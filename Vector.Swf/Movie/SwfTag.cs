namespace Vector.Swf;

/// <summary>One instruction or definition of a movie. The End tag is implied: it is never in a list of tags.</summary>
public abstract record SwfTag : ISwfValue<SwfTag>
{
    private const int LengthBits = 6;
    private const int LongLength = (1 << LengthBits) - 1;
    private const int MaxCode = 1023;

    private protected SwfTag()
    {
    }

    /// <summary>The number that the tag is written with.</summary>
    public abstract SwfTagCode Code { get; }

    /// <summary>The format's name for the tag, such as DefineShape3.</summary>
    public string TagName => NameOf(Code);

    /// <summary>The lowest SWF version that has this tag and all that it holds.</summary>
    public virtual int MinimumVersion => TagVersions.Of(Code);

    /// <summary>
    /// Some tools count identifiers or depths from zero, and players bear it. A tag that came so from a file may go back so.
    /// This is no part of the tag's value.
    /// </summary>
    internal bool WasReadWithZeroIds { get; init; }

    /// <summary>The identifiers of the characters that must be defined before this tag.</summary>
    internal virtual IEnumerable<int> UsedIds => [];

    /// <summary>The identifiers of the characters that this tag brings.</summary>
    internal virtual IEnumerable<int> DefinedIds => [];

    /// <summary>Adobe's player misreads these tags when their header is short.</summary>
    private bool NeedsLongHeader => Code is SwfTagCode.DefineBits or SwfTagCode.DefineBitsJpeg2 or SwfTagCode.DefineBitsJpeg3
        or SwfTagCode.DefineBitsJpeg4 or SwfTagCode.DefineBitsLossless or SwfTagCode.DefineBitsLossless2
        or SwfTagCode.SoundStreamBlock;

    /// <inheritdoc/>
    public abstract IReadOnlyList<SwfField> GetFields();

    /// <inheritdoc/>
    public virtual bool Equals(SwfTag? other) => other is not null && EqualityContract == other.EqualityContract;

    /// <inheritdoc/>
    public override int GetHashCode() => (int)Code;

    /// <summary>The tag's name and fields, on one line.</summary>
    public sealed override string ToString() => this.Describe();

    internal static string NameOf(SwfTagCode code) => Enum.GetName(code) ?? $"Tag{(int)code}";

    /// <summary>Reads a tag's header, and gives a reader of its body alone.</summary>
    internal static (SwfTagCode Code, BitReader Body) ReadHeader(BitReader reader)
    {
        var header = reader.ReadUInt16();
        var (code, length) = ((SwfTagCode)(header >> LengthBits), header & LongLength);
        return (code, reader.Slice(length == LongLength ? reader.ReadInt32() : length, code));
    }

    static SwfTag ISwfValue<SwfTag>.Read(BitReader reader) =>
        TagDecoder.Read(reader) ?? throw reader.Corrupt("the End tag is not a value");

    void ISwfValue<SwfTag>.Write(BitWriter writer)
    {
        (writer.Owner, writer.Dialect, writer.AllowsZeroIds) = (TagName, Dialect.Richest, WasReadWithZeroIds);
        var header = writer.InRange((int)Code, 1, MaxCode, nameof(Code)) << LengthBits;
        var start = writer.Skip(sizeof(ushort));
        var longLength = writer.Skip(sizeof(int));
        WriteBody(writer);

        var length = writer.Length - longLength - sizeof(int);
        var isLong = length >= LongLength || NeedsLongHeader;
        writer.PatchUInt16(start, header | (isLong ? LongLength : length), nameof(Code));
        if (isLong)
            writer.PatchInt32(longLength, length);
        else
            writer.Remove(longLength, sizeof(int));
    }

    private protected abstract void WriteBody(BitWriter writer);
}

/// <summary>A tag that defines a character, which later tags use by its identifier.</summary>
public abstract record SwfDefinition : SwfTag
{
    private protected SwfDefinition(int id) => Id = id;

    /// <summary>From 1 to 65535, and unique in the movie.</summary>
    public int Id { get; init; }

    internal sealed override IEnumerable<int> DefinedIds => [Id];

    private protected sealed override void WriteBody(BitWriter writer)
    {
        writer.WriteId(Id);
        WriteCharacter(writer);
    }

    private protected abstract void WriteCharacter(BitWriter writer);
}
