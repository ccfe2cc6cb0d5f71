namespace Vector.Export.Flash;

/// <summary>A bitmap, which <paramref name="Transform"/> lays on the display list.</summary>
internal sealed record BitmapFill(FlashRecord Bitmap, Transform Transform, bool Repeats, bool IsSmooth) : FlashFill
{
    public override bool IsOpaque => Bitmap.Character is BitmapCharacter { Bitmap.IsOpaque: true };

    public override SwfFill ToSwf(double unit, List<FlashRecord> bitmaps)
    {
        if (!bitmaps.Contains(Bitmap))
            bitmaps.Add(Bitmap);
        var matrix = Transform.Then(Transform.Scale(1 / unit)).ToSwf();
        return new SwfBitmapFill(bitmaps.IndexOf(Bitmap) + 1, matrix) { Repeats = Repeats, IsSmooth = IsSmooth };
    }
}
