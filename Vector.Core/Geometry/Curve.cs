namespace Vector.Core;

/// <summary>One piece of a contour as a cubic Bézier curve. Lines and quadratics are raised to cubics exactly.</summary>
internal readonly record struct Curve(Point Start, Point Control1, Point Control2, Point End, bool IsLine = false)
{
    /// <summary>The direction in which the curve leaves its start; zero if it is a single point.</summary>
    public Point StartDirection =>
        (Control1 != Start ? Control1 - Start : Control2 != Start ? Control2 - Start : End - Start).Unit;

    public Point EndDirection => -Reversed.StartDirection;

    public Curve Reversed => new(End, Control2, Control1, Start, IsLine);

    public Rect Bounds
    {
        get
        {
            var bounds = Rect.Around(Start, End);
            if (IsLine || (bounds.Contains(Control1) && bounds.Contains(Control2)))
                return bounds;
            var (x1, x2) = TurningPoints(Start.X, Control1.X, Control2.X, End.X);
            var (y1, y2) = TurningPoints(Start.Y, Control1.Y, Control2.Y, End.Y);
            foreach (var t in (ReadOnlySpan<double>)[x1, x2, y1, y2])
            {
                if (t is > 0 and < 1)
                    bounds = bounds.Including(At(t));
            }
            return bounds;
        }
    }

    public static Curve Line(Point start, Point end) =>
        new(start, Point.Lerp(start, end, 1.0 / 3), Point.Lerp(start, end, 2.0 / 3), end, IsLine: true);

    public static Curve Quadratic(Point start, Point control, Point end) =>
        new(start, Point.Lerp(start, control, 2.0 / 3), Point.Lerp(end, control, 2.0 / 3), end);

    public Point At(double t)
    {
        var s = 1 - t;
        return Start * (s * s * s) + Control1 * (3 * s * s * t) + Control2 * (3 * s * t * t) + End * (t * t * t);
    }

    public Point VelocityAt(double t)
    {
        var s = 1 - t;
        return (Control1 - Start) * (3 * s * s) + (Control2 - Control1) * (6 * s * t) + (End - Control2) * (3 * t * t);
    }

    /// <summary>The part between two values of the parameter.</summary>
    public Curve Slice(double from, double to)
    {
        var (start, end, third) = (At(from), At(to), (to - from) / 3);
        return new(start, start + VelocityAt(from) * third, end - VelocityAt(to) * third, end, IsLine);
    }

    /// <summary>
    /// How many chords at even steps of the parameter stay within <paramref name="tolerance"/> (Wang's formula).
    /// </summary>
    public int ChordsWithin(double tolerance)
    {
        const int MostChords = 4096;
        if (IsLine)
            return 1;
        var bend = Math.Max((Start - Control1 * 2 + Control2).Length, (Control1 - Control2 * 2 + End).Length);
        return Math.Clamp((int)Math.Ceiling(Math.Sqrt(0.75 * bend / tolerance)), 1, MostChords);
    }

    /// <summary>The parameters at which one coordinate stops moving; not numbers where there are none.</summary>
    private static (double, double) TurningPoints(double start, double control1, double control2, double end)
    {
        var a = end - start + 3 * (control1 - control2);
        var b = 2 * (start - 2 * control1 + control2);
        var c = control1 - start;
        var q = -(b + double.CopySign(Math.Sqrt(b * b - 4 * a * c), b)) / 2;
        return (q / a, c / q);
    }
}
