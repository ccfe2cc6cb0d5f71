namespace Vector.Export.Flash;

/// <summary>A bitmap that fills can refer to.</summary>
internal sealed record BitmapCharacter(Bitmap Bitmap) : Character
{
    public override CharacterKind Kind => CharacterKind.Bitmap;

    public override long Weight => Bitmap.Pixels.Length;

    public override SwfDefinition Define(int id, FlashTarget target) => Bitmap.Jpeg is { } jpeg
        ? new DefineBitsJpeg(id, [.. jpeg])
        : Bitmap.IsGenerated ? GeneratedBitmaps.Define(id, Bitmap)
        : DefineBitsLossless.FromPixels(id, Bitmap.Width, Bitmap.Height, Bitmap.Pixels);
}
