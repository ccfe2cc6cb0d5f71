namespace Vector.Core;

/// <summary>How a stroke's width changes from the start of each subpath to its end.</summary>
public sealed record StrokeShape
{
    /// <summary>Null for the ellipse, whose upright ends no list of widths can follow.</summary>
    private readonly ValueList<double>? widths;

    private StrokeShape(ValueList<double>? widths) => this.widths = widths;

    /// <summary>The full width at the start, narrowing evenly to a point.</summary>
    public static StrokeShape Taper { get; } = new([1, 0]);

    /// <summary>The full width in the middle, rounding off to nothing at both ends.</summary>
    public static StrokeShape Ellipse { get; } = new(widths: null);

    internal double Widest => widths?.Max() ?? 1;

    internal bool EndsAsItStarts => widths is null || widths[0] == widths[^1];

    /// <summary>How many even steps along a subpath follow the changes of width closely.</summary>
    internal int Steps => Math.Clamp(32 * (widths?.Count ?? 0), 128, 4096);

    /// <summary>A smooth change through evenly spaced widths, each a multiple of the stroke's.</summary>
    /// <exception cref="ArgumentException">There are fewer than two widths, or one is negative or not finite.</exception>
    public static StrokeShape FromWidths(params ValueList<double> widths) =>
        widths.Count >= 2 && widths.All(width => width >= 0 && double.IsFinite(width))
            ? new(widths)
            : throw new ArgumentException("A stroke shape needs at least two widths, none of them negative.", nameof(widths));

    /// <summary>
    /// The multiple of the stroke's width at a share of the way along, from 0 to 1. A ring's end runs on into its start.
    /// </summary>
    internal double WidthAt(double share, bool isRing)
    {
        if (widths is null)
            return 2 * Math.Sqrt(Math.Max(0, share * (1 - share)));
        var position = share * (widths.Count - 1);
        var index = Math.Min((int)position, widths.Count - 2);
        var (from, to) = (new Point(0, widths[index]), new Point(1, widths[index + 1]));
        var leaving = new Point(1, SlopeAt(widths, index, isRing));
        var arriving = new Point(1, SlopeAt(widths, index + 1, isRing));
        return new Curve(from, from + leaving / 3, to - arriving / 3, to).At(position - index).Y;
    }

    private static double SlopeAt(ValueList<double> widths, int index, bool isRing)
    {
        var (first, last) = (widths[1] - widths[0], widths[^1] - widths[^2]);
        if (index > 0 && index < widths.Count - 1)
            return Between(widths[index] - widths[index - 1], widths[index + 1] - widths[index]);
        if (isRing || widths.Count == 2)
            return Between(last, first);

        // These slopes leave the curve unbent at its two ends.
        return index == 0 ? 1.5 * first - SlopeAt(widths, 1, isRing) / 2 : 1.5 * last - SlopeAt(widths, index - 1, isRing) / 2;
    }

    /// <summary>The harmonic mean of two slopes, with which the curve never overshoots a given width.</summary>
    private static double Between(double before, double after) => before * after > 0 ? 2 * before * after / (before + after) : 0;
}
