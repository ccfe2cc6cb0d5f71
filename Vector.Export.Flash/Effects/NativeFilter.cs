namespace Vector.Export.Flash;

/// <summary>A simple filter as the format has it.</summary>
/// <param name="Filter">What is written. Its sizes are the stage's pixels, because players do not transform filters.</param>
/// <param name="Margin">How far a player widens the object's picture for it.</param>
internal sealed record NativeFilter(SwfFilter Filter, double Margin = 0)
{
    private const double StrongestShadow = 127, FarthestShadow = 2000;

    /// <summary>Null if the player would draw it otherwise, or not at all.</summary>
    public static NativeFilter? For(FilterEffect effect, Transform toStage, FlashTarget target) => effect switch
    {
        ColorMatrixEffect { PaintsEmptiness: false } matrix => new(ToSwf(matrix)),
        BlurEffect blur when BoxBlur.Like(blur.Deviation, toStage, target) is { } box =>
            new(new SwfBlur(box.Width, box.Height, box.Passes), box.Margin),
        SilhouetteEffect shadow when BoxBlur.Like(shadow.Deviation, toStage, target) is { } box =>
            Shadow(shadow, toStage.ApplyToOffset(shadow.Offset), box),
        _ => null,
    };

    private static SwfColorMatrix ToSwf(ColorMatrixEffect matrix) => new([.. matrix.Values.Select((value, index) =>
        (float)(index % ColorMatrixEffect.Columns == ColorMatrixEffect.Columns - 1 ? value * 255 : value))]);

    private static NativeFilter? Shadow(SilhouetteEffect shadow, Point offset, BoxBlur box)
    {
        if (!(offset.Length <= FarthestShadow))
            return null;

        // A glow is a shorter way to write a shadow that is not moved, but the format documents no way to hide its object.
        var hidesObject = shadow.Part == ShadowPart.Whole;
        SwfSilhouetteFilter kind = offset == default && !hidesObject
            ? new SwfGlow(shadow.Color.ToSwf())
            : new SwfDropShadow(shadow.Color.ToSwf(), offset.Angle, offset.Length);
        var filter = kind with
        {
            BlurX = box.Width,
            BlurY = box.Height,
            Passes = box.Passes,
            Strength = Math.Min(shadow.Strength, StrongestShadow),
            IsInner = shadow.Part == ShadowPart.Inside,
            IsKnockout = !hidesObject && !shadow.KeepsInput,
            HidesObject = hidesObject,
        };
        return new(filter, box.Margin + offset.Length);
    }
}
