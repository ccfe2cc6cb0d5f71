namespace Vector.Export.Flash;

/// <summary>How one piece of content is used over the frames of a <see cref="Census"/>.</summary>
internal sealed class Usage(Node content, Transform firstTransform, ColorTransform firstTint)
{
    /// <summary>Rough sizes in the file. Sharing also splits the shape that the content would have been part of.</summary>
    private const double BytesPerPoint = 2, BytesPerPlacement = 12, BytesToShare = 50;

    private int lastFrame = -1, usesInFrame, mostUsesInFrame;

    public Node Content => content;

    /// <summary>Roughly how many points it holds.</summary>
    public long Points { get; set; }

    /// <summary>Stands for the set of frames in which it was met.</summary>
    public int Lifetime { get; private set; }

    /// <summary>Whether a later frame has it in another place or tint.</summary>
    public bool Moves { get; private set; }

    public double LargestScale { get; private set; }

    public double SmallestScale { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether defining it once and placing it is smaller than drawing it each time.</summary>
    public bool IsWorthSharing =>
        Moves || (mostUsesInFrame - 1) * Points * BytesPerPoint > mostUsesInFrame * BytesPerPlacement + BytesToShare;

    public void Count(int frame, Transform transform, ColorTransform tint)
    {
        const int Multiplier = 1_000_003;
        if (frame != lastFrame)
        {
            Moves |= lastFrame >= 0 && (transform != firstTransform || tint != firstTint);
            (lastFrame, usesInFrame, Lifetime) = (frame, 0, unchecked(Lifetime * Multiplier + frame + 1));
        }
        mostUsesInFrame = Math.Max(mostUsesInFrame, ++usesInFrame);
        LargestScale = Math.Max(LargestScale, transform.MaxScale);
        SmallestScale = Math.Min(SmallestScale, transform.MinScale);
    }
}
