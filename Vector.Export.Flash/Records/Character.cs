namespace Vector.Export.Flash;

/// <summary>The kinds of character, in the order in which their record lists are flushed.</summary>
internal enum CharacterKind
{
    Bitmap,
    Font,
    Text,
    Shape,
    Sprite,
    Button,
}

/// <summary>
/// Something that a movie defines once and can then use often. Equal characters share one <see cref="FlashRecord"/>.
/// </summary>
internal abstract record Character
{
    public abstract CharacterKind Kind { get; }

    /// <summary>The records that must be defined before it.</summary>
    public virtual IEnumerable<FlashRecord> Uses => [];

    /// <summary>Roughly the bytes of memory that it keeps alive.</summary>
    public virtual long Weight => 200;

    /// <summary>
    /// Its defining tag, in the shortest form that the target allows. All that it uses has an identifier by now.
    /// </summary>
    public abstract SwfDefinition Define(int id, FlashTarget target);
}
