namespace Vector.Core;

/// <summary>Changes one channel: multiply, then add on the scale 0 to 255, then clamp.</summary>
public readonly record struct ChannelTransform(double Multiply, double Add = 0)
{
    internal byte Apply(byte value) => Color.Channel(value * Multiply + Add);

    internal ChannelTransform Then(ChannelTransform next) => new(Multiply * next.Multiply, Add * next.Multiply + next.Add);
}

/// <summary>Tints or fades a picture, channel by channel.</summary>
public sealed record ColorTransform(ChannelTransform Red, ChannelTransform Green, ChannelTransform Blue, ChannelTransform Alpha)
{
    /// <summary>The transform that changes nothing.</summary>
    public static ColorTransform Identity { get; } = new(new(1), new(1), new(1), new(1));

    internal bool IsIdentity => this == Identity;

    /// <summary>Whether only alpha is changed, and only by multiplying.</summary>
    internal bool IsFade => Alpha.Add == 0 && (this with { Alpha = Identity.Alpha }).IsIdentity;

    /// <summary>What becomes of <paramref name="color"/>.</summary>
    public Color Apply(Color color) => new(Red.Apply(color.R), Green.Apply(color.G), Blue.Apply(color.B), Alpha.Apply(color.A));

    internal static ColorTransform Fade(double opacity) => opacity == 1 ? Identity : Identity with { Alpha = new(opacity) };

    /// <summary>This transform followed by <paramref name="next"/>, without clamping in between.</summary>
    internal ColorTransform Then(ColorTransform next) =>
        next.IsIdentity ? this : new(Red.Then(next.Red), Green.Then(next.Green), Blue.Then(next.Blue), Alpha.Then(next.Alpha));
}
