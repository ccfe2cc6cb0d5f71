namespace Vector.Export.Flash;

/// <summary>A character put on a timeline.</summary>
/// <param name="Record">The character.</param>
/// <param name="Transform">Maps the character's pixels, each 20 of its twips, to the timeline's.</param>
/// <param name="Bounds">All that it paints, in the timeline's pixels.</param>
internal sealed record Placement(FlashRecord Record, Transform Transform, Rect Bounds) : DisplayItem(Bounds)
{
    public ColorTransform Tint { get; init; } = ColorTransform.Identity;

    /// <summary>The instance name, by which scripts find it.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// Whether the player draws it to a bitmap before applying <see cref="Tint"/>, which makes that a true group opacity.
    /// </summary>
    public bool IsCached { get; init; }

    public SwfList<SwfFilter> Filters { get; init; }

    public SwfBlendMode Blend { get; init; }

    /// <summary>If not empty, the character is not drawn but clips these.</summary>
    public ValueList<Placement> Clipped { get; init; } = [];

    public bool IsClip => Clipped.Count > 0;

    /// <summary>It and all that it clips.</summary>
    public IEnumerable<Placement> Family => IsClip ? Clipped.SelectMany(child => child.Family).Prepend(this) : [this];

    public IEnumerable<FlashRecord> Records => Family.Select(member => member.Record);

    /// <summary>The depths that it takes up: a clip also takes one that marks its end.</summary>
    public int DepthCount => IsClip ? 2 + Clipped.Sum(child => child.DepthCount) : 1;

    public Placement Transformed(Transform outer) => this with
    {
        Transform = Transform.Then(outer),
        Bounds = outer.Apply(Bounds),
        Clipped = IsClip ? [.. Clipped.Select(child => child.Transformed(outer))] : Clipped,
    };

    /// <summary>Whether only a cached bitmap would look right under <paramref name="tint"/>.</summary>
    public bool NeedsCacheFor(ColorTransform tint) => !IsOneCoat && tint.Alpha != ColorTransform.Identity.Alpha;

    public Placement Tinted(ColorTransform tint) => NeedsCacheFor(tint)
        ? this with { Tint = Tint.Then(tint), IsCached = true, IsOneCoat = true }
        : this with { Tint = Tint.Then(tint) };
}
