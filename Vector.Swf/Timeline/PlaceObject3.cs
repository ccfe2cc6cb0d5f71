namespace Vector.Swf;

/// <summary>A <see cref="PlaceObject2"/> with filters, a blend mode and bitmap caching.</summary>
/// <param name="Depth">The layer, from 1 to 65535; greater depths are in front.</param>
public sealed record PlaceObject3(int Depth) : PlaceObject2(Depth)
{
    /// <summary>The filters, in the order that they apply. An empty list removes those that the object had.</summary>
    public SwfList<SwfFilter>? Filters { get; init; }

    /// <summary>How the object combines with what is behind it.</summary>
    public SwfBlendMode? BlendMode { get; init; }

    /// <summary>Whether the object is drawn to a bitmap first, which makes its alpha a true group opacity.</summary>
    public bool? CacheAsBitmap { get; init; }

    /// <summary>Whether the object is drawn; from version 11.</summary>
    public bool? IsVisible { get; init; }

    /// <summary>A colour behind the object's bounds; from version 11.</summary>
    public Rgba? Background { get; init; }

    /// <summary>The ActionScript 3 class to place, where there is no identifier.</summary>
    public string? ClassName { get; init; }

    /// <summary>Whether the character or class is a bitmap; false by default.</summary>
    public bool IsImage { get; init; }

    /// <inheritdoc/>
    public override SwfTagCode Code => SwfTagCode.PlaceObject3;

    /// <inheritdoc/>
    public override int MinimumVersion => IsVisible.HasValue || Background.HasValue ? 11 : base.MinimumVersion;

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() =>
    [
        .. base.GetFields(), new(Filters), new(BlendMode), new(CacheAsBitmap), new(IsVisible), new(Background),
        new(ClassName), new(IsImage),
    ];

    internal static new PlaceObject2 Read(BitReader reader)
    {
        var has = (Has)reader.ReadByte();
        reader.ReadFlag();
        var (hasBackground, hasVisible) = (reader.ReadFlag(), reader.ReadFlag());
        var (isImage, hasClass) = (reader.ReadFlag(), reader.ReadFlag());
        var (hasCache, hasBlend, hasFilters) = (reader.ReadFlag(), reader.ReadFlag(), reader.ReadFlag());
        var start = new PlaceObject3(reader.ReadId())
        {
            IsImage = isImage,
            ClassName = hasClass || (isImage && !has.HasFlag(Has.Id)) ? reader.ReadString() : null,
        };
        var place = (PlaceObject3)start.ReadPlacement(reader, has) with
        {
            Filters = hasFilters ? SwfFilter.ReadAll(reader) : default(SwfList<SwfFilter>?),
            BlendMode = hasBlend ? BlendModes.Read(reader) : null,

            // Some tools set the flag and leave out the byte.
            CacheAsBitmap = hasCache ? reader.Remaining == 0 || reader.ReadByte() != 0 : null,
            IsVisible = hasVisible ? reader.ReadByte() != 0 : null,
            Background = hasBackground ? reader.Read<Rgba>() : null,
        };
        return place.ReadClipActions(reader, has);
    }

    private protected override void WriteBody(BitWriter writer)
    {
        writer.Require(!IsImage || Id.HasValue || ClassName is not null, nameof(IsImage), "needs an Id or a ClassName");
        WriteFlags(writer);
        writer.WriteFlags(
            false, Background.HasValue, IsVisible.HasValue, IsImage,
            ClassName is not null, CacheAsBitmap.HasValue, BlendMode.HasValue, Filters.HasValue);
        writer.WriteId(Depth);
        if (ClassName is not null)
            writer.WriteString(ClassName);
        WritePlacement(writer);
        WriteAppearance(writer);
        writer.WriteBytes(ClipActions.AsSpan());
    }

    private void WriteAppearance(BitWriter writer)
    {
        if (Filters is { } filters)
            SwfFilter.WriteAll(writer, filters);
        if (BlendMode is { } blendMode)
            BlendModes.Write(writer, blendMode);
        if (CacheAsBitmap is { } isCached)
            writer.WriteByte(isCached ? 1 : 0);
        if (IsVisible is { } isVisible)
            writer.WriteByte(isVisible ? 1 : 0);
        if (Background is { } background)
            writer.Write(background);
    }
}
