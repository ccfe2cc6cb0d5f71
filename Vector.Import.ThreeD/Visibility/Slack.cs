namespace Vector.Import.ThreeD;

/// <summary>How far a face's nearness may be off, because its file held rounded coordinates.</summary>
/// <param name="Relative">The part that grows with nearness, as it does in perspective.</param>
/// <param name="Absolute">The part that does not.</param>
internal readonly record struct Slack(double Relative, double Absolute)
{
    public static Slack operator +(Slack left, Slack right) =>
        new(left.Relative + right.Relative, left.Absolute + right.Absolute);

    public Slack Max(Slack other) => new(Math.Max(Relative, other.Relative), Math.Max(Absolute, other.Absolute));

    public double At(double nearness) => Relative * nearness + Absolute;
}
