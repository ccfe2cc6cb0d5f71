namespace Vector.Export.Flash;

/// <summary>What the chosen SWF version can do, and how exactly a document is to be drawn in it.</summary>
/// <param name="Version">The SWF version.</param>
/// <param name="Compression">One that the version has.</param>
/// <param name="Tolerance">The furthest that an edge may stray, in the stage's pixels.</param>
internal sealed record FlashTarget(int Version, SwfCompression Compression, double Tolerance)
{
    public const int OldestVersion = 4;

    private const int DefaultVersion = 10, ZlibVersion = 6, LzmaVersion = 13;
    private const double TolerancesAcrossStage = 4096, LargestDefaultTolerance = 0.125, SmallestTolerance = 1e-4;

    /// <summary>
    /// Caps and joins, focal and repeating gradients, the winding flag, filters, blend modes and bitmap caching.
    /// </summary>
    public bool HasFlash8Graphics => Version >= 8;

    public bool HasExports => Version >= 5;

    public bool HasUnicode => Version >= 6;

    public int MostGradientStops => HasFlash8Graphics ? 15 : 8;

    /// <summary>The size of a screen pixel at the largest zoom that the tolerance is meant for.</summary>
    public double FinestPixel => Tolerance / LargestDefaultTolerance;

    /// <exception cref="VectorException">The options contradict one another.</exception>
    public static FlashTarget For(Document document, FlashOptions options)
    {
        var version = options.SwfVersion ?? (options.Compression == SwfCompression.Lzma ? LzmaVersion : DefaultVersion);
        var compression = options.Compression ?? (version >= ZlibVersion ? SwfCompression.Zlib : SwfCompression.None);
        var fault = (version, compression) switch
        {
            ( < OldestVersion or > byte.MaxValue, _) => $"the SWF version must be from {OldestVersion} to {byte.MaxValue}",
            ( < ZlibVersion, SwfCompression.Zlib) => $"zlib compression needs SWF version {ZlibVersion} or later",
            ( < LzmaVersion, SwfCompression.Lzma) => $"LZMA compression needs SWF version {LzmaVersion} or later",
            _ when options.Tolerance is not (null or > 0 and < double.PositiveInfinity) => "the tolerance must be above zero",
            _ when options.BitmapScale is not (> 0 and < double.PositiveInfinity) => "the bitmap scale must be above zero",
            _ => null,
        };
        if (fault is not null)
            throw new VectorException(document.SourceName, "bad-option", fault);
        var tolerance = options.Tolerance ?? Math.Min(LargestDefaultTolerance, document.Stage.LongerSide / TolerancesAcrossStage);
        return new(version, compression, Math.Max(tolerance, SmallestTolerance));
    }

    /// <summary>A name as this version can store it: with no null, and before Unicode in Latin-1.</summary>
    public string Storable(string name, RenderContext context)
    {
        var stored =
            string.Concat(name.Select(letter => char.IsControl(letter) || (letter > 0xFF && !HasUnicode) ? '_' : letter));
        if (stored != name)
            context.Log.Warn("renamed", $"SWF {Version} stores the name \"{name}\" as \"{stored}\"", context.Source.Line);
        return stored;
    }
}
