namespace Vector.Swf;

/// <summary>Puts a character on the stage, in the form that every version has.</summary>
/// <param name="Id">The character.</param>
/// <param name="Depth">Its layer, from 1 to 65535; greater depths are in front.</param>
/// <param name="Matrix">Where it goes.</param>
/// <param name="ColorTransform">A tint, which cannot change alpha.</param>
public sealed record PlaceObject(int Id, int Depth, SwfMatrix Matrix, SwfColorTransform? ColorTransform = null) : SwfTag
{
    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.PlaceObject;

    internal override IEnumerable<int> UsedIds => [Id];

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() => [new(Id), new(Depth), new(Matrix), new(ColorTransform)];

    internal static PlaceObject Read(BitReader reader)
    {
        reader.Dialect = Dialect.Opaque;
        return new(
            reader.ReadId(), reader.ReadId(), reader.Read<SwfMatrix>(),
            reader.Remaining > 0 ? reader.Read<SwfColorTransform>() : null);
    }

    private protected override void WriteBody(BitWriter writer)
    {
        writer.Dialect = Dialect.Opaque;
        writer.WriteId(Id);
        writer.WriteId(Depth);
        writer.Write(Matrix);
        if (ColorTransform is { } tint)
            writer.Write(tint);
    }
}
