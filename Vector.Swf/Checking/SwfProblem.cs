namespace Vector.Swf;

/// <summary>What is wrong with a movie that can be read.</summary>
public enum SwfProblemKind
{
    /// <summary>A tag uses a character that no tag before it defines.</summary>
    UndefinedCharacter,

    /// <summary>An identifier is defined again; players keep the first definition.</summary>
    DuplicateCharacter,

    /// <summary>An object is placed where another still is; players drop it.</summary>
    OccupiedDepth,

    /// <summary>A tag, or something in it, came after the movie's version.</summary>
    TagTooNew,

    /// <summary>The compression came after the movie's version. Later players open the movie all the same.</summary>
    CompressionTooNew,
}

/// <summary>A fault that would cost the movie art in a player.</summary>
/// <param name="Kind">The kind of fault.</param>
/// <param name="Message">What is wrong, with the tag, its frame and its sprite.</param>
public sealed record SwfProblem(SwfProblemKind Kind, string Message);
