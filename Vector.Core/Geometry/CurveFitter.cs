namespace Vector.Core;

/// <summary>
/// Turns a polygon back into few curves. Each curve is Schneider's least-squares cubic (Graphics Gems, 1990), and reaches as
/// far along the polygon as the tolerance allows.
/// </summary>
internal static class CurveFitter
{
    private const int Refinements = 8;

    /// <summary>Long edges are sampled too, or a curve could swing wide between their ends.</summary>
    private const int FewestSamples = 16;

    /// <summary>The edges that a curve first tries to span. Trying all that are left would take quadratic time.</summary>
    private const int FirstSpan = 256;

    public static Contour Fit(Loop loop)
    {
        var corners = Enumerable.Range(0, loop.Count).Where(loop.IsCorner).DefaultIfEmpty(0).ToList();
        corners.Add(corners[0] + loop.Count);
        List<Curve> curves = [];
        foreach (var (first, last) in corners.Zip(corners.Skip(1)))
        {
            for (var reached = first; reached < last;)
                curves.Add(LongestCurve(loop, ref reached, last));
        }
        return new(loop[corners[0]], [.. curves], IsClosed: true);
    }

    /// <summary>
    /// The curve from <paramref name="reached"/> that gets nearest to <paramref name="last"/>, found by bisection.
    /// </summary>
    private static Curve LongestCurve(Loop loop, ref int reached, int last)
    {
        var first = reached++;
        var longest = Curve.Line(loop[first], loop[reached]);
        for (var (tried, tooFar) = (Math.Min(last, first + FirstSpan), last + 1); tried > reached;)
        {
            if (TryFit(loop, first, tried) is { } curve)
                (longest, reached) = (curve, tried);
            else
                tooFar = tried;
            tried = Math.Min((reached + tooFar) / 2, first + Math.Max(FirstSpan, 2 * (reached - first)));
        }
        return longest;
    }

    private static Curve? TryFit(Loop loop, int first, int last)
    {
        var (samples, times) = Sample(loop, first, last);
        var (start, end) = (loop[first], loop[last]);
        if (samples.TrueForAll(sample => sample.DistanceToSegment(start, end) <= loop.Tolerance / 4))
            return Curve.Line(start, end);
        for (var round = 0; round < Refinements; round++)
        {
            if (NearestCubic(samples, times, loop.DirectionFrom(first), -loop.DirectionInto(last)) is not { } curve)
                break;
            if (MoveTimesNearer(curve, samples, times) <= loop.Tolerance)
                return curve;
        }
        return null;
    }

    /// <summary>Points along the polygon, each with its share of the length as a first guess at the curve's parameter.</summary>
    private static (List<Point> Samples, List<double> Times) Sample(Loop loop, int first, int last)
    {
        var length = Enumerable.Range(first, last - first).Sum(index => loop.EdgeFrom(index).Length);
        List<Point> samples = [loop[first]];
        List<double> times = [0];
        for (var index = first; index < last; index++)
        {
            var share = loop.EdgeFrom(index).Length / length;
            var steps = Math.Ceiling(share * FewestSamples);
            for (var step = 1; step <= steps; step++)
            {
                samples.Add(Point.Lerp(loop[index], loop[index + 1], step / steps));
                times.Add(times[^1] + share / steps);
            }
        }
        return (samples, times);
    }

    /// <summary>
    /// Solves for the lengths of the two handles, whose directions are given; null if either would point backwards.
    /// </summary>
    private static Curve? NearestCubic(List<Point> samples, List<double> times, Point startHandle, Point endHandle)
    {
        var (start, end) = (samples[0], samples[^1]);
        var withoutHandles = new Curve(start, start, end, end);
        double startSquared = 0, mixed = 0, endSquared = 0, startMiss = 0, endMiss = 0;
        for (var i = 0; i < samples.Count; i++)
        {
            var t = times[i];
            var (startPull, endPull) = (startHandle * (3 * t * (1 - t) * (1 - t)), endHandle * (3 * t * t * (1 - t)));
            var miss = samples[i] - withoutHandles.At(t);
            startSquared += startPull.LengthSquared;
            mixed += startPull.Dot(endPull);
            endSquared += endPull.LengthSquared;
            startMiss += startPull.Dot(miss);
            endMiss += endPull.Dot(miss);
        }
        var determinant = startSquared * endSquared - mixed * mixed;
        var startLength = (startMiss * endSquared - endMiss * mixed) / determinant;
        var endLength = (endMiss * startSquared - startMiss * mixed) / determinant;
        return startLength > 0 && endLength > 0 && double.IsFinite(startLength + endLength)
            ? new(start, start + startHandle * startLength, end + endHandle * endLength, end)
            : null;
    }

    /// <summary>
    /// Slides each sample's parameter towards the nearest point of the curve, and returns the largest distance left.
    /// </summary>
    private static double MoveTimesNearer(Curve curve, List<Point> samples, List<double> times)
    {
        var furthest = 0.0;
        for (var i = 1; i < samples.Count - 1; i++)
        {
            var velocity = curve.VelocityAt(times[i]);
            if (velocity.LengthSquared > 0)
                times[i] = Math.Clamp(times[i] + (samples[i] - curve.At(times[i])).Dot(velocity) / velocity.LengthSquared, 0, 1);
            furthest = Math.Max(furthest, samples[i].DistanceTo(curve.At(times[i])));
        }
        return furthest;
    }
}
