namespace Vector.Export.Flash;

/// <summary>An entry of a <see cref="DisplayList"/>.</summary>
/// <param name="Bounds">All that it paints, in the list's pixels.</param>
internal abstract record DisplayItem(Rect Bounds)
{
    /// <summary>Whether it paints no point twice, so that fading its parts one by one is the same as fading the whole.</summary>
    public bool IsOneCoat { get; init; }
}
