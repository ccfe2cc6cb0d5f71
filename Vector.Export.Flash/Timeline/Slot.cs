namespace Vector.Export.Flash;

/// <summary>Something that needs a depth: an object, or the end of the range that a clip covers.</summary>
internal sealed class Slot(PlaceRecord placed)
{
    /// <summary>The object; at a clip's end, the clip.</summary>
    public PlaceRecord Object => placed;

    public bool EndsClip { get; init; }

    /// <summary>Where its range ends, if the object is a clip.</summary>
    public Slot? ClipEnd { get; init; }

    /// <summary>0 until it has one.</summary>
    public int Depth { get; set; }
}
