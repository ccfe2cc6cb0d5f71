namespace Vector.Export.Flash;

/// <summary>
/// Covers a polyline with as few lines and quadratics as stay within a tolerance, each reaching as far as it can, across the
/// joints of the original curves. Rounding to whole numbers counts towards the error, so the tolerance holds for what is written.
/// </summary>
internal sealed class EdgeFitter
{
    /// <summary>
    /// A line lies wholly to one side of an arc and shows as a facet, so it gets less of the tolerance than a curve.
    /// </summary>
    private const double LineShare = 0.6;

    /// <summary>Over fewer steps than this, the steps themselves cost no more than a curve.</summary>
    private const int FewestStepsOfCurve = 3;

    private readonly Sample[] samples;
    private readonly List<int> corners = [];
    private readonly double tolerance;
    private Edge fitted;

    private EdgeFitter(Polyline outline, double unit, double tolerance)
    {
        this.tolerance = tolerance / unit;
        samples = new Sample[outline.Vertices.Count];
        samples[0] = new(outline.Vertices[0].Position / unit, 0, default);
        for (var i = 1; i < samples.Length; i++)
        {
            var (before, point) = (samples[i - 1], outline.Vertices[i].Position / unit);
            samples[i] = new(point, before.Distance + before.Point.DistanceTo(point), before.Swept + Sweep(before.Point, point));
            if (outline.Vertices[i].IsCorner || i == samples.Length - 1)
                corners.Add(i);
        }
    }

    /// <summary>
    /// The edges of <paramref name="outline"/> in whole multiples of <paramref name="unit"/>; none if it rounds to a point.
    /// </summary>
    public static List<Edge> Fit(Polyline outline, double unit, double tolerance)
    {
        var edges = new EdgeFitter(outline, unit, tolerance).FitAll();
        return outline.IsBackwards ? [.. Enumerable.Reverse(edges).Select(edge => edge.Reversed)] : edges;
    }

    /// <summary>The greatest number up to <paramref name="last"/> that passes, searching from one that has passed.</summary>
    private static int Farthest(int passed, int last, int stride, Func<int, bool> passes)
    {
        var failed = last + 1;
        while (passed + 1 < failed)
        {
            var trial = failed > last ? Math.Min(passed + stride, last) : (passed + failed) / 2;
            (passed, failed, stride) = passes(trial) ? (trial, failed, stride * 2) : (passed, trial, stride);
        }
        return passed;
    }

    private List<Edge> FitAll()
    {
        const int UsualSteps = 8;
        List<Edge> edges = [];
        for (int start = 0, corner = 0; corner < corners.Count; corner += start >= corners[corner] ? 1 : 0)
        {
            if (TryFit(start, corners[corner]))
            {
                corner = Farthest(corner, corners.Count - 1, 1, later => TryFit(start, corners[later]));
                start = corners[corner];
            }
            else
            {
                TryFit(start, start + 1);
                start = Farthest(start + 1, corners[corner] - 1, UsualSteps, end => TryFit(start, end));
            }
            if (fitted.Start != fitted.End)
                edges.Add(fitted);
        }
        return edges;
    }

    /// <summary>Whether one edge can cover the samples from first to last. If so, it becomes <see cref="fitted"/>.</summary>
    private bool TryFit(int first, int last)
    {
        var (start, end) = (Edge.Snap(samples[first].Point), Edge.Snap(samples[last].Point));
        if (LineFits(first, last, start, end))
        {
            fitted = new(start, null, end);
            return true;
        }
        if (last - first < FewestStepsOfCurve || start == end)
            return false;
        var control = Edge.Snap(BalancedControl(first, last, start, end));
        if (!CurveFits(first, last, start, control, end))
            return false;
        fitted = new(start, control, end);
        return true;
    }

    private bool LineFits(int first, int last, Point start, Point end)
    {
        var limit = Math.Max(tolerance * LineShare, Math.Min(tolerance, Math.Sqrt(0.5)));
        if (last - first > 1 && samples[(first + last) / 2].Point.DistanceToSegment(start, end) > limit)
            return false;
        for (var i = first + 1; i < last; i++)
        {
            if (samples[i].Point.DistanceToSegment(start, end) > limit)
                return false;
        }
        return true;
    }

    /// <summary>
    /// The control point whose curve cuts off the same area from the chord as the samples do, centred at the same place along it.
    /// A parabola cuts off two thirds of its control triangle, centred a fifth of the way from the chord's middle to the apex.
    /// </summary>
    private Point BalancedControl(int first, int last, Point start, Point end)
    {
        var region = samples[last].Swept - samples[first].Swept
            + Sweep(start, samples[first].Point) + Sweep(samples[last].Point, end) + Sweep(end, start);
        var (middle, chord) = (Point.Lerp(start, end, 0.5), end - start);
        if (region.TwiceArea == 0)
            return middle;
        var centroid = samples[0].Point + region.Moment / (3 * region.TwiceArea);
        var along = Math.Clamp(5 * (centroid - middle).Dot(chord) / chord.LengthSquared, -0.5, 0.5);
        return middle + chord * along - chord.Perpendicular * (1.5 * region.TwiceArea / chord.LengthSquared);
    }

    private bool CurveFits(int first, int last, Point start, Point control, Point end)
    {
        const double LongestUncheckedStep = 1.0 / 6;
        var curve = new Parabola(start, (control - start) * 2, start - control * 2 + end);
        var length = samples[last].Distance - samples[first].Distance;
        var t = 0.0;
        for (var i = first + 1; i <= last; i++)
        {
            var step = (samples[i].Distance - samples[i - 1].Distance) / length;
            var checks = (int)(step / LongestUncheckedStep) + 1;
            for (var check = 1; check <= checks; check++)
            {
                t += step / checks;
                var target = Point.Lerp(samples[i - 1].Point, samples[i].Point, (double)check / checks);
                if (!curve.ComesNear(target, tolerance, ref t))
                    return false;
            }
        }
        return true;
    }

    private Region Sweep(Point from, Point to)
    {
        var (a, b) = (from - samples[0].Point, to - samples[0].Point);
        return new(a.Cross(b), (a + b) * a.Cross(b));
    }

    /// <summary>A vertex, with the length of the polyline and the region that it has swept so far.</summary>
    private readonly record struct Sample(Point Point, double Distance, Region Swept);

    /// <summary>The sums that give a polygon's area and centroid by the shoelace formula, about the first sample.</summary>
    private readonly record struct Region(double TwiceArea, Point Moment)
    {
        public static Region operator +(Region left, Region right) =>
            new(left.TwiceArea + right.TwiceArea, left.Moment + right.Moment);

        public static Region operator -(Region left, Region right) =>
            new(left.TwiceArea - right.TwiceArea, left.Moment - right.Moment);
    }

    private readonly record struct Parabola(Point Constant, Point Linear, Point Square)
    {
        /// <summary>
        /// Slides <paramref name="t"/> towards the curve's nearest point, and says whether that is near enough.
        /// </summary>
        public bool ComesNear(Point target, double distance, ref double t)
        {
            const int MostSlides = 4;
            for (var slide = 0; slide < MostSlides; slide++)
            {
                t = Math.Clamp(t, 0, 1);
                var miss = target - (Constant + (Linear + Square * t) * t);
                var velocity = Linear + Square * (2 * t);
                t += miss.Dot(velocity) / (velocity.LengthSquared + 1e-9);
                if (miss.LengthSquared <= distance * distance)
                    return true;
            }
            return false;
        }
    }
}
