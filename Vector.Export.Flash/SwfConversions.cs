namespace Vector.Export.Flash;

/// <summary>The tree's values as the format's.</summary>
internal static class SwfConversions
{
    public const double Twip = 1.0 / SwfRect.TwipsPerPixel;

    /// <summary>The largest sizes that a matrix and a colour transform hold.</summary>
    private const double LargestScale = 16383, LargestOffset = (1 << 30) - 1, LargestMultiplier = 63, LargestTerm = 16383;

    public static Transform PixelsToTwips { get; } = Transform.Scale(SwfRect.TwipsPerPixel);

    public static Rgba ToSwf(this Color color) => new(color.R, color.G, color.B, color.A);

    /// <summary>The rectangle, which is in twips already, rounded to the nearest.</summary>
    public static SwfRect ToSwf(this Rect box) => new(Round(box.Left), Round(box.Top), Round(box.Right), Round(box.Bottom));

    /// <summary>The transform, whose translation is in twips already.</summary>
    public static SwfMatrix ToSwf(this Transform transform) =>
        new(transform.A, transform.B, transform.C, transform.D, Round(transform.X), Round(transform.Y));

    /// <summary>The transform, whose translation is in pixels.</summary>
    public static SwfMatrix ToPlacementMatrix(this Transform transform) =>
        (transform with { X = transform.X / Twip, Y = transform.Y / Twip }).ToSwf();

    /// <summary>Whether a matrix can hold the transform, whose translation is in twips.</summary>
    public static bool FitsMatrix(this Transform transform) =>
        transform.MaxScale <= LargestScale && new Point(transform.X, transform.Y).Length <= LargestOffset;

    public static SwfColorTransform ToSwf(this ColorTransform tint) => new(
        Multiplier(tint.Red), Multiplier(tint.Green), Multiplier(tint.Blue), Multiplier(tint.Alpha),
        Term(tint.Red), Term(tint.Green), Term(tint.Blue), Term(tint.Alpha));

    private static int Round(double value) => (int)Math.Round(value);

    private static double Multiplier(ChannelTransform channel) =>
        Math.Clamp(channel.Multiply, -LargestMultiplier, LargestMultiplier);

    private static int Term(ChannelTransform channel) => Round(Math.Clamp(channel.Add, -LargestTerm, LargestTerm));
}
