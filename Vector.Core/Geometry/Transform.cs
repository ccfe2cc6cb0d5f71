namespace Vector.Core;

/// <summary>An affine transform that maps (x, y) to (A x + C y + X, B x + D y + Y), like SVG's <c>matrix()</c>.</summary>
public readonly record struct Transform(double A, double B, double C, double D, double X, double Y)
{
    /// <summary>The transform that changes nothing.</summary>
    public static Transform Identity { get; } = new(1, 0, 0, 1, 0, 0);

    internal bool IsIdentity => this == Identity;

    internal double Determinant => A * D - B * C;

    internal bool IsInvertible => double.IsNormal(Determinant) && double.IsFinite(X) && double.IsFinite(Y);

    /// <summary>The transform that undoes this one, which must be <see cref="IsInvertible"/>.</summary>
    internal Transform Inverse => Determinant is var det
        ? new(D / det, -B / det, -C / det, A / det, (C * Y - D * X) / det, (B * X - A * Y) / det)
        : default;

    /// <summary>The most that any length is stretched.</summary>
    internal double MaxScale => (new Point(A + D, B - C).Length + new Point(A - D, B + C).Length) / 2;

    /// <summary>The least that any length is stretched.</summary>
    internal double MinScale => Math.Abs(new Point(A + D, B - C).Length - new Point(A - D, B + C).Length) / 2;

    /// <summary>The stretch along each axis, without the turn, the skew or the move.</summary>
    internal Transform Stretch => Scale(new Point(A, B).Length, new Point(C, D).Length);

    /// <summary>Whether upright rectangles stay upright.</summary>
    internal bool KeepsAxes => (B == 0 && C == 0) || (A == 0 && D == 0);

    /// <summary>A move by the given offset.</summary>
    public static Transform Translate(double x, double y) => new(1, 0, 0, 1, x, y);

    /// <summary>An even enlargement about the origin.</summary>
    public static Transform Scale(double factor) => Scale(factor, factor);

    /// <summary>A stretch about the origin.</summary>
    public static Transform Scale(double x, double y) => new(x, 0, 0, y, 0, 0);

    /// <summary>A clockwise turn about the origin.</summary>
    public static Transform Rotate(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return new(cos, sin, -sin, cos, 0, 0);
    }

    /// <summary>The transform that takes (0, 0), (1, 0) and (0, 1) to the three given points.</summary>
    public static Transform FromPoints(Point origin, Point xEnd, Point yEnd) =>
        new(xEnd.X - origin.X, xEnd.Y - origin.Y, yEnd.X - origin.X, yEnd.Y - origin.Y, origin.X, origin.Y);

    internal static Transform Translate(Point offset) => Translate(offset.X, offset.Y);

    /// <summary>The transform that takes the unit square to <paramref name="box"/>.</summary>
    internal static Transform Onto(Rect box) => new(box.Width, 0, 0, box.Height, box.Left, box.Top);

    /// <summary>This transform followed by <paramref name="next"/>.</summary>
    public Transform Then(Transform next) => new(
        A * next.A + B * next.C, A * next.B + B * next.D,
        C * next.A + D * next.C, C * next.B + D * next.D,
        X * next.A + Y * next.C + next.X, X * next.B + Y * next.D + next.Y);

    /// <summary>Where <paramref name="point"/> goes.</summary>
    public Point Apply(Point point) => new(A * point.X + C * point.Y + X, B * point.X + D * point.Y + Y);

    internal Point ApplyToOffset(Point offset) => new(A * offset.X + C * offset.Y, B * offset.X + D * offset.Y);

    /// <summary>The bounds of the transformed rectangle.</summary>
    internal Rect Apply(Rect box) => box.IsNothing
        ? Rect.Nothing
        : Rect.Around(
            Apply(new Point(box.Left, box.Top)), Apply(new Point(box.Right, box.Top)),
            Apply(new Point(box.Right, box.Bottom)), Apply(new Point(box.Left, box.Bottom)));
}
