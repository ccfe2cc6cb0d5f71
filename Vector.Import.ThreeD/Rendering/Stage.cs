using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>The part of the screen that is drawn, on the grid to which every vertex snaps.</summary>
/// <param name="Unit">The pixels in one step of the grid.</param>
/// <param name="Window">In steps, with its sides on the grid.</param>
internal sealed record Stage(double Unit, Rect Window)
{
    /// <summary>
    /// A step is a whole number of twips where that gives about this many to the stage. Each doubling costs two bits a vertex.
    /// </summary>
    private const double PreferredSteps = 2560;

    private const double CoarsestUnit = 0.2;

    /// <summary>With more, the products of fine coordinates would overflow.</summary>
    private const double MostSteps = 1 << 17;

    public static Stage For(Rect pixels)
    {
        var twips = Math.Pow(2, Math.Floor(Math.Log2(pixels.LongerSide / PreferredSteps / Twips.Pixels)));
        var unit = Math.Max(Math.Clamp(twips * Twips.Pixels, Twips.Pixels, CoarsestUnit), pixels.LongerSide / MostSteps);
        return new(unit, Transform.Scale(1 / unit).Apply(pixels).Inflated(-1e-6).RoundedOut());
    }

    /// <summary>The nearest point of the grid, in pixels.</summary>
    public Point Snap(Point point) => new Point(Math.Round(point.X), Math.Round(point.Y)) * Unit;

    public bool IsOnSide(GridPoint point) => IsAlongSide(point, point);

    public bool IsAlongSide(GridPoint start, GridPoint end) =>
        (start.X == end.X && (start.X == Window.Left || start.X == Window.Right))
        || (start.Y == end.Y && (start.Y == Window.Top || start.Y == Window.Bottom));
}

/// <summary>The unit in which am2swf measured lines and edges.</summary>
internal static class Twips
{
    /// <summary>The pixels in one twip.</summary>
    public const double Pixels = 0.05;
}
