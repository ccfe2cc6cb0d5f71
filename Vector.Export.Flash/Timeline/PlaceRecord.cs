namespace Vector.Export.Flash;

/// <summary>An object on a timeline, as the player holds it.</summary>
/// <param name="Fixed">What cannot change without placing it anew.</param>
/// <param name="Matrix">Where it is.</param>
/// <param name="Tint">Its colour transform.</param>
internal sealed record PlaceRecord(PlaceRecord.Identity Fixed, SwfMatrix Matrix, SwfColorTransform Tint)
{
    /// <summary>The last depth that it clips, if it is a clip.</summary>
    public int? ClipDepth { get; init; }

    public static PlaceRecord Of(Placement placement) => new(
        new(placement.Record, placement.Name, placement.IsCached, placement.Filters, placement.Blend),
        placement.Transform.ToPlacementMatrix(),
        placement.Tint.ToSwf());

    /// <summary>Whether a move can turn <paramref name="earlier"/> into this.</summary>
    public bool Continues(PlaceRecord earlier) => Fixed == earlier.Fixed && ClipDepth == earlier.ClipDepth;

    public PlaceObject2 Place(int depth)
    {
        var (record, name, isCached, filters, blend) = Fixed;
        var tag = !isCached && filters.Count == 0 && blend == SwfBlendMode.Normal
            ? new PlaceObject2(depth)
            : new PlaceObject3(depth)
            {
                CacheAsBitmap = isCached ? true : null,
                Filters = filters.Count > 0 ? filters : default(SwfList<SwfFilter>?),
                BlendMode = blend == SwfBlendMode.Normal ? null : blend,
            };
        var placing = tag with { Id = record.Id, Name = name, ClipDepth = ClipDepth };
        return WithChanges(placing, SwfMatrix.Identity, SwfColorTransform.Identity);
    }

    public PlaceObject2 MoveFrom(PlaceRecord earlier, int depth) =>
        WithChanges(new(depth) { IsMove = true }, earlier.Matrix, earlier.Tint);

    private PlaceObject2 WithChanges(PlaceObject2 tag, SwfMatrix matrixBefore, SwfColorTransform tintBefore) =>
        tag with { Matrix = Matrix == matrixBefore ? null : Matrix, ColorTransform = Tint == tintBefore ? null : Tint };

    internal sealed record Identity(
        FlashRecord Record, string? Name, bool IsCached, SwfList<SwfFilter> Filters, SwfBlendMode Blend);
}
