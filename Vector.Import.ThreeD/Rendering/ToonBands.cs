using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// The bands of toon shading on one triangle. Brightness changes evenly across it, so bands do not follow its edges.
/// </summary>
/// <param name="polygon">Whose colour is shaded.</param>
/// <param name="corners">On the screen.</param>
/// <param name="brightness">At each corner, from 0 to 1.</param>
internal sealed class ToonBands(Polygon polygon, Point3[] corners, double[] brightness)
{
    /// <summary>The brightness at which each band but the darkest starts.</summary>
    private static readonly double[] Thresholds = [0.22, 0.62];

    /// <summary>The light in which each band is shown.</summary>
    private static readonly float[] Levels = [0.2f, 0.62f, 1];

    public bool IsOneColor => BandOf(brightness[0]) == BandOf(brightness[1]) && BandOf(brightness[0]) == BandOf(brightness[2]);

    public Color FirstColor => ColorOf(brightness[0]);

    public Color ColorAt(Point point)
    {
        var (a, b, c) = (corners[0].Flat - point, corners[1].Flat - point, corners[2].Flat - point);
        var (first, second, third) = (b.Cross(c), c.Cross(a), a.Cross(b));
        return ColorOf((first * brightness[0] + second * brightness[1] + third * brightness[2]) / (first + second + third));
    }

    /// <summary>The lines on which one band gives way to the next.</summary>
    public IEnumerable<Segment> Steps(Slack slack)
    {
        foreach (var threshold in Thresholds)
        {
            if (Intersections.Cut(corners, Array.ConvertAll(brightness, value => value - threshold)) is var (start, end))
                yield return new(start, end, slack);
        }
    }

    private static int BandOf(double value) => Thresholds.Count(threshold => value >= threshold);

    private Color ColorOf(double value) => Lighting.Shade(polygon.Color, polygon.Surface, new Vector3(Levels[BandOf(value)]));
}
