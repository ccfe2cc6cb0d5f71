using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>An elliptical arc as path data gives it.</summary>
/// <param name="Radii">The ellipse's two radii, which grow if they are too small to span the ends.</param>
/// <param name="Degrees">The turn of the ellipse's axes.</param>
/// <param name="IsLarge">Whether the arc goes the long way round.</param>
/// <param name="IsClockwise">Its direction on the screen.</param>
internal readonly record struct Arc(Point Radii, double Degrees, bool IsLarge, bool IsClockwise)
{
    /// <summary>A little over a quarter turn, so that rounding does not cut a quarter circle in two.</summary>
    private const double WidestPiece = Math.PI / 2 + 0.01;

    /// <summary>Draws the arc from the pen as cubic curves, and tells <paramref name="joints"/> where those meet.</summary>
    public PathBuilder Draw(PathBuilder path, Point end, ICollection<Point>? joints)
    {
        // In the space where the ellipse is a unit circle, the chord's half runs from the origin to the end.
        var toPath = Transform.Scale(Math.Abs(Radii.X), Math.Abs(Radii.Y)).Then(Transform.Rotate(Degrees));
        var half = toPath.IsInvertible ? toPath.Inverse.ApplyToOffset((end - path.Pen) / 2) : default;
        if (!double.IsNormal(half.LengthSquared))
            return path.LineTo(end);
        var growth = Math.Max(1, half.Length);
        toPath = Transform.Scale(growth).Then(toPath).Then(Transform.Translate(Point.Lerp(path.Pen, end, 0.5)));
        half /= growth;

        var center = half.Unit.Perpendicular * Math.Sqrt(Math.Max(0, 1 - half.LengthSquared)) * (IsLarge == IsClockwise ? -1 : 1);
        var shortWay = 2 * Math.Asin(Math.Min(1, half.Length));
        var sweep = (IsLarge ? Math.Tau - shortWay : shortWay) * (IsClockwise ? 1 : -1);
        var pieces = (int)Math.Ceiling(Math.Abs(sweep) / WidestPiece);
        var reach = 4.0 / 3 * Math.Tan(sweep / pieces / 4);
        var startAngle = (-half - center).Angle;
        for (var piece = 1; piece <= pieces; piece++)
        {
            var from = Point.FromAngle(startAngle + sweep * (piece - 1) / pieces);
            var to = Point.FromAngle(startAngle + sweep * piece / pieces);
            var joint = piece == pieces ? end : toPath.Apply(center + to);
            path.CubicTo(
                path.Pen + toPath.ApplyToOffset(from.Perpendicular * reach),
                joint - toPath.ApplyToOffset(to.Perpendicular * reach), joint);
            if (piece < pieces)
                joints?.Add(joint);
        }
        return path;
    }
}
