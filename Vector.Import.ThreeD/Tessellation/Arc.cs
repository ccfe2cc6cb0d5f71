using System.Numerics;

namespace Vector.Import.ThreeD;

/// <summary>
/// A cubic Bézier curve in space. It gives the very same points and steps from either end, so patches that share it meet.
/// </summary>
internal readonly record struct Arc(Vector3 Start, Vector3 Control1, Vector3 Control2, Vector3 End)
{
    public const int MostSteps = 16;

    /// <summary>In radians, 10 degrees: how far variable subdivision lets a surface turn from one polygon to the next.</summary>
    private const double TurnPerStep = Math.PI / 18;

    public Arc Reversed => new(End, Control2, Control1, Start);

    /// <summary>How many chords its curvature calls for.</summary>
    public int Steps
    {
        get
        {
            var (first, middle, last) = (Control1 - Start, Control2 - Control1, End - Control2);
            return StepsFor(middle == default ? Angle(first, last) : Angle(first, middle) + Angle(middle, last));
        }
    }

    private bool RunsBackwards =>
        (((Point3)Start).CompareTo(End) is not 0 and var order ? order : ((Point3)Control1).CompareTo(Control2)) > 0;

    /// <summary>The curve between two vertices that is square to the normal of each.</summary>
    public static Arc Between(Vector3 start, Vector3 startNormal, Vector3 end, Vector3 endNormal) =>
        new(start, ControlPoint(start, startNormal, end), ControlPoint(end, endNormal, start), end);

    public static int StepsFor(double turn) => Math.Clamp((int)Math.Ceiling(turn / TurnPerStep - 0.05), 1, MostSteps);

    public static double Angle(Point3 first, Point3 second) =>
        first == default || second == default ? 0 : Math.Atan2(first.Cross(second).Length, first.Dot(second));

    public Vector3 At(float t)
    {
        // De Casteljau's way keeps a curve that is one point, as at the pole of a patch, at exactly that point.
        var (first, middle, last) = (Mix(Start, Control1, t), Mix(Control1, Control2, t), Mix(Control2, End, t));
        return Mix(Mix(first, middle, t), Mix(middle, last, t), t);
    }

    public Vector3 AtStep(int step, int steps) =>
        step == 0 ? Start
        : step == steps ? End
        : RunsBackwards ? Reversed.At((float)(steps - step) / steps)
        : At((float)step / steps);

    private static Vector3 Mix(Vector3 from, Vector3 to, float t) => from + (to - from) * t;

    private static Vector3 ControlPoint(Vector3 vertex, Vector3 normal, Vector3 other)
    {
        var (chord, unit) = ((Point3)other - vertex, ((Point3)normal).Unit);
        return vertex + ((chord - unit * chord.Dot(unit)) * (1.0 / 3)).ToVector();
    }
}
