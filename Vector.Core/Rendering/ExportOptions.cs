namespace Vector.Core;

/// <summary>What becomes of ink that a format cannot express.</summary>
public enum Fallback
{
    /// <summary>A bitmap of just that part, which looks right.</summary>
    Bitmap,

    /// <summary>The nearest look that vectors allow. No bitmap is added.</summary>
    Approximate,
}

/// <summary>The choices that every exporter offers.</summary>
public record ExportOptions
{
    /// <summary>What becomes of ink that the format cannot express; by default a bitmap.</summary>
    public Fallback Fallback { get; init; }

    /// <summary>
    /// The pixels of a generated bitmap to each pixel of the stage; 2 by default. More is sharper when zoomed, and larger.
    /// </summary>
    public double BitmapScale { get; init; } = 2;
}
