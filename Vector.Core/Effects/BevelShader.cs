namespace Vector.Core;

/// <summary>Draws a bevel's light into a bitmap, by finding the nearest facet at several points of each pixel.</summary>
internal sealed class BevelShader
{
    /// <summary>
    /// The light runs on for this many pixels past the bevel's edges, so that smoothing does not fade it there.
    /// </summary>
    private const double Bleed = 2.5;

    /// <summary>The most pixels, and rows of pixels, that all the facets together may cover.</summary>
    private const double MostPixels = 50_000_000, MostRows = 5_000_000;

    /// <summary>A rotated grid, which smooths level and upright creases as well as sixteen samples would.</summary>
    private static readonly Point[] Samples = [new(0.375, 0.125), new(0.875, 0.375), new(0.625, 0.875), new(0.125, 0.625)];

    private readonly BevelLight light;
    private readonly Transform toPixels;
    private readonly int width;
    private readonly int height;
    private readonly double bleed;
    private readonly double deepest;
    private readonly float[] depths;
    private readonly float[] facings;

    private BevelShader(BevelLight light, Transform toPixels, int width, int height)
    {
        (this.light, this.toPixels, this.width, this.height) = (light, toPixels, width, height);
        bleed = Bleed / toPixels.MinScale;
        deepest = bleed + light.Depth;
        (depths, facings) = (new float[width * height], new float[width * height]);
    }

    /// <summary>
    /// The light on <paramref name="path"/>, in line with the pixels of the context's stage; null if none is visible.
    /// </summary>
    public static BitmapPaint? Paint(BevelLight light, PathData path, RenderContext context)
    {
        var facets = light.Facets(mitersOverlaps: false).ToList();
        var bounds = path.BoundsUnder(context.Transform);
        var scale = Math.Min(context.Options.BitmapScale, AffordableScale(light, facets, bounds, context));
        return Rasterizer.Capture(bounds, context with { Options = new() { BitmapScale = scale } }, (toPixels, width, height) =>
            new BevelShader(light, light.Transform.Then(toPixels), width, height).Draw(facets, context.Cancellation));
    }

    /// <summary>
    /// The facets of a wide bevel on intricate art overlap many times, so it is drawn coarser to bound the time.
    /// </summary>
    private static double AffordableScale(BevelLight light, List<BevelFacet> facets, Rect bounds, RenderContext context)
    {
        var (toStage, seen) = (light.Transform.Then(context.Transform), bounds.Intersect(context.Visible));
        var reach = Math.Min(light.Depth * toStage.MaxScale, seen.LongerSide);
        var area = facets.Sum(facet => Math.Min(seen.Area, facet.AreaTo(light.Depth) * Math.Abs(toStage.Determinant)));
        return seen.IsEmpty ? double.PositiveInfinity : Math.Min(Math.Sqrt(MostPixels / area), MostRows / (facets.Count * reach));
    }

    private Bitmap Draw(List<BevelFacet> facets, CancellationToken cancellation)
    {
        var (sums, counts) = (new float[depths.Length], new byte[depths.Length]);
        foreach (var sample in Samples)
        {
            Array.Fill(depths, float.PositiveInfinity);
            var fromPixels = Transform.Translate(sample).Then(toPixels.Inverse);
            foreach (var facet in facets)
            {
                cancellation.ThrowIfCancellationRequested();
                Scan(facet, fromPixels);
            }
            for (var i = 0; i < depths.Length; i++)
            {
                if (float.IsFinite(depths[i]))
                    (sums[i], counts[i]) = (sums[i] + LightAt(i), (byte)(counts[i] + 1));
            }
        }
        return Bitmap.Create(width, height, (x, y) => light.ColorOf(MeanAt(y * width + x)));

        double MeanAt(int pixel) => counts[pixel] == 0 ? 0 : sums[pixel] / counts[pixel];
    }

    private float LightAt(int pixel)
    {
        var across = Math.Clamp(depths[pixel] / light.Bevel.Width, 0, 1);
        return (float)light.LightAt(light.Bevel.Profile.TiltAt(light.Bevel.IsOuter ? 1 - across : across), facings[pixel]);
    }

    /// <summary>Records the facet in each pixel where it is the nearest to the outline so far.</summary>
    private void Scan(BevelFacet facet, Transform fromPixels)
    {
        var rows = facet.BoundsUnder(toPixels, -bleed, deepest).RoundedOut().Intersect(new(0, 0, width, height));
        for (var y = (int)rows.Top; y < rows.Bottom; y++)
        {
            var (first, second) = (fromPixels.Apply(new Point(0, y)), fromPixels.Apply(new Point(1, y)));
            var span = new ColumnSpan(rows.Left, rows.Right - 1)
                .Where(facet.PastStart(first), facet.PastStart(second))
                .Where(facet.BeforeEnd(first), facet.BeforeEnd(second))
                .Where(facet.DepthAt(first) + bleed, facet.DepthAt(second) + bleed)
                .Where(deepest - facet.DepthAt(first), deepest - facet.DepthAt(second));
            for (var x = (int)Math.Ceiling(span.First); x <= span.Last; x++)
            {
                var (point, pixel) = (Point.Lerp(first, second, x), y * width + x);
                var depth = (float)facet.DepthAt(point);
                if (Math.Abs(depth) < Math.Abs(depths[pixel]))
                    (depths[pixel], facings[pixel]) = (depth, (float)light.Facing(facet.NormalAt(point)));
            }
        }
    }

    private readonly record struct ColumnSpan(double First, double Last)
    {
        /// <summary>The part in which a linear function, given by its values in columns 0 and 1, is not negative.</summary>
        public ColumnSpan Where(double atZero, double atOne)
        {
            // Neighbouring facets overlap by this much of a column, so that rounding leaves no sample between them.
            const double Overlap = 1e-6;
            var crossing = atZero / (atZero - atOne);
            return atOne > atZero ? this with { First = Math.Max(First, crossing - Overlap) }
                : atOne < atZero ? this with { Last = Math.Min(Last, crossing + Overlap) }
                : atZero >= 0 ? this : new(0, -1);
        }
    }
}
