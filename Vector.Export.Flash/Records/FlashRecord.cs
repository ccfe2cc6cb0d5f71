namespace Vector.Export.Flash;

/// <summary>
/// A character's place in the movie. Records refer to one another by reference, so they need no identifier until written.
/// </summary>
internal sealed class FlashRecord(Character character)
{
    public Character Character => character;

    /// <summary>The next record in the list of its kind.</summary>
    public FlashRecord? Next { get; set; }

    /// <summary>What <see cref="FlashExportDC"/> allotted it; 0 until it is written.</summary>
    public int Id { get; set; }

    /// <summary>The last frame that asked for it.</summary>
    public int LastWanted { get; set; }
}
