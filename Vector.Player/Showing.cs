namespace Vector.Player;

/// <summary>How a movie is to be shown.</summary>
internal sealed record Showing
{
    /// <summary>The frame to hold, counted from 1. With null the movie runs, scripts and all, when it is advanced.</summary>
    public int? Frame { get; init; } = 1;

    /// <summary>The picture's pixels to each of the stage's.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The picture's size, where that and not <see cref="Scale"/> is known.</summary>
    public (int Width, int Height)? Size { get; init; }
}
