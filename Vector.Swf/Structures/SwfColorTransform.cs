namespace Vector.Swf;

/// <summary>
/// Multiplies each channel, then adds to it, and clamps the result to 0..255. A tag that has no alpha refuses a transform
/// that changes alpha.
/// </summary>
/// <param name="MultiplyRed">From -64 to just under 64, like the other multipliers.</param>
/// <param name="MultiplyGreen">The multiplier of green.</param>
/// <param name="MultiplyBlue">The multiplier of blue.</param>
/// <param name="MultiplyAlpha">The multiplier of alpha.</param>
/// <param name="AddRed">On the scale of 0 to 255, and negative to subtract.</param>
/// <param name="AddGreen">What is added to green.</param>
/// <param name="AddBlue">What is added to blue.</param>
/// <param name="AddAlpha">What is added to alpha.</param>
public readonly record struct SwfColorTransform(
    Fixed8 MultiplyRed, Fixed8 MultiplyGreen, Fixed8 MultiplyBlue, Fixed8 MultiplyAlpha,
    int AddRed = 0, int AddGreen = 0, int AddBlue = 0, int AddAlpha = 0) : ISwfValue<SwfColorTransform>
{
    private const int WidthBits = 4;
    private const int MaxWidth = (1 << WidthBits) - 1;
    private const int One = (int)Fixed8.One;

    /// <summary>The transform that changes nothing. The <c>default</c> one is all zeros.</summary>
    public static SwfColorTransform Identity => Multiply(1, 1, 1);

    /// <summary>Whether the transform changes nothing.</summary>
    public bool IsIdentity => this == Identity;

    /// <summary>A transform with multiply terms only.</summary>
    public static SwfColorTransform Multiply(double red, double green, double blue, double alpha = 1) =>
        new(red, green, blue, alpha);

    /// <summary>A transform with add terms only.</summary>
    public static SwfColorTransform Add(int red, int green, int blue, int alpha = 0) => new(1, 1, 1, 1, red, green, blue, alpha);

    /// <summary>What becomes of a colour.</summary>
    public Rgba Apply(Rgba color) => new(
        Apply(color.Red, MultiplyRed, AddRed), Apply(color.Green, MultiplyGreen, AddGreen),
        Apply(color.Blue, MultiplyBlue, AddBlue), Apply(color.Alpha, MultiplyAlpha, AddAlpha));

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() =>
    [
        new(MultiplyRed), new(MultiplyGreen), new(MultiplyBlue), new(MultiplyAlpha),
        new(AddRed), new(AddGreen), new(AddBlue), new(AddAlpha),
    ];

    static SwfColorTransform ISwfValue<SwfColorTransform>.Read(BitReader reader)
    {
        var (adds, multiplies, width) = (reader.ReadFlag(), reader.ReadFlag(), reader.ReadBits(WidthBits));
        var hasAlpha = reader.Dialect.HasAlpha;
        var transform = new SwfColorTransform(
            Multiplier(multiplies), Multiplier(multiplies), Multiplier(multiplies), Multiplier(multiplies && hasAlpha),
            Term(adds), Term(adds), Term(adds), Term(adds && hasAlpha));
        reader.Align();
        return transform;

        double Multiplier(bool isPresent) => isPresent ? reader.ReadSigned(width) / Fixed8.One : 1;
        int Term(bool isPresent) => isPresent ? reader.ReadSigned(width) : 0;
    }

    void ISwfValue<SwfColorTransform>.Write(BitWriter writer)
    {
        ReadOnlySpan<int> multipliers =
        [
            writer.Signed(MultiplyRed, MaxWidth), writer.Signed(MultiplyGreen, MaxWidth),
            writer.Signed(MultiplyBlue, MaxWidth), writer.Signed(MultiplyAlpha, MaxWidth),
        ];
        ReadOnlySpan<int> terms =
        [
            writer.Signed(AddRed, MaxWidth), writer.Signed(AddGreen, MaxWidth),
            writer.Signed(AddBlue, MaxWidth), writer.Signed(AddAlpha, MaxWidth),
        ];
        var channels = writer.Dialect.HasAlpha ? 4 : 3;
        writer.Require(channels == 4 || multipliers[3] == One, nameof(MultiplyAlpha), "must be 1, as this tag has no alpha");
        writer.Require(channels == 4 || AddAlpha == 0, nameof(AddAlpha), "must be 0, as this tag has no alpha");

        var (adds, multiplies) = (terms.ContainsAnyExcept(0), multipliers.ContainsAnyExcept(One));
        writer.WriteFlags(adds, multiplies);
        writer.WritePacked(WidthBits, [.. multipliers[..(multiplies ? channels : 0)], .. terms[..(adds ? channels : 0)]]);
        writer.Align();
    }

    private static byte Apply(byte channel, double multiplier, int term) =>
        (byte)Math.Clamp(Math.Floor(channel * multiplier) + term, 0, byte.MaxValue);
}
