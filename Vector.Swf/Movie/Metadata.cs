namespace Vector.Swf;

/// <summary>Describes the movie to search engines. Players ignore it.</summary>
/// <param name="Xml">RDF, as XMP uses it.</param>
public sealed record Metadata(string Xml) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.Metadata;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Xml)];

    private protected override void WriteBody(BitWriter writer) => writer.WriteString(Xml);
}
