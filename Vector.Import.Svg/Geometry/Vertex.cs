using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>A point at which a path's commands meet, and the direction that the path has there.</summary>
internal readonly record struct Vertex(Point Position, double Degrees)
{
    public static List<Vertex> AllOf(Scope shape)
    {
        HashSet<Point> arcJoints = [];
        List<Vertex> vertices = [];
        foreach (var (start, curves, isClosed) in Outlines.Of(shape, arcJoints).Contours())
        {
            var leaving = curves.Select(curve => curve.StartDirection).FirstOrDefault(direction => direction != default);
            var arriving = curves.Select(curve => curve.EndDirection).LastOrDefault(direction => direction != default);
            vertices.Add(Between(start, isClosed ? arriving : default, leaving));
            for (var i = 1; i < curves.Length; i++)
            {
                if (!arcJoints.Contains(curves[i].Start))
                    vertices.Add(Between(curves[i].Start, curves[i - 1].EndDirection, curves[i].StartDirection));
            }
            vertices.Add(Between(curves is [.., var last] ? last.End : start, arriving, isClosed ? leaving : default));
        }
        return vertices;
    }

    /// <summary>The direction halfway between the two; where one is zero, the other.</summary>
    private static Vertex Between(Point position, Point arriving, Point leaving)
    {
        var angle = arriving == default ? leaving.Angle
            : leaving == default ? arriving.Angle
            : arriving.Angle + Math.IEEERemainder(leaving.Angle - arriving.Angle, Math.Tau) / 2;
        return new(position, double.RadiansToDegrees(angle));
    }
}
