using System.Numerics;
using Vector.Core;
using Vector.Import.ThreeD;

namespace Vector.Tests.ThreeD;

/// <summary>
/// The truth about a heap of triangles, each coloured with its own index as red, seen down the z axis on 100 pixels.
/// </summary>
internal sealed class RayCaster(Vector3[][] triangles, RenderOptions view)
{
    /// <summary>In pixels: how far snapping and straightening may move an edge.</summary>
    private const double Snapping = 0.1;

    public void AssertAgreesWith(PlanarMap? map)
    {
        var edges = map?.Borders.SelectMany(border => border.Points.Zip(
            border.Points.Skip(1), (from, to) =>
                (From: from.ToPoint() * map.Unit, To: to.ToPoint() * map.Unit, border.Sides))).ToArray() ?? [];
        foreach (var point in Enumerable.Range(0, 33 * 33).Select(i => new Point(i % 33 * 3.01 + 1.234, i / 33 * 3.02 + 1.111)))
        {
            // Each edge above the point adds the fill on its lower side and takes away the one on its upper side.
            var fill = edges
                .Where(
                    edge => edge.From.X < point.X != edge.To.X < point.X
                        && (edge.To - edge.From).Cross(point - edge.From) > 0 == edge.To.X > edge.From.X)
                .Sum(edge => (edge.Sides.Right - edge.Sides.Left) * Math.Sign(edge.To.X - edge.From.X));
            int? drawn = fill == 0 ? null : Assert.IsType<FlatPaint>(map?.Fills[fill - 1]).Color.R;
            if (drawn != Cast(point) && !IsSeenNear(point, drawn))
                Assert.Fail($"At {point}, {drawn} is drawn rather than {Cast(point)}.");
        }
    }

    private bool IsSeenNear(Point point, int? triangle)
    {
        var offsets = Enumerable.Range(-20, 41).Select(step => step * Snapping / 20).ToList();
        return offsets.Exists(x => offsets.Exists(y => Cast(point + new Point(x, y)) == triangle));
    }

    private int? Cast(Point pixel)
    {
        var (x, y, eye) = (pixel.X / 50 - 1, 1 - pixel.Y / 50, (Point3)view.Eye.GetValueOrDefault());
        var (origin, ray) = view.OrthographicHeight is { } height
            ? (eye + new Point3(x, y, 0) * (height / 2), new Point3(0, 0, -1))
            : (eye, new Point3(x, y, -1));
        var (found, nearest) = ((int?)null, double.PositiveInfinity);
        foreach (var (index, corners) in triangles.Index())
        {
            var (a, b, c) = (corners[0] - origin, corners[1] - origin, corners[2] - origin);
            var (first, second, third) = (b.Cross(c).Dot(ray), c.Cross(a).Dot(ray), a.Cross(b).Dot(ray));
            var depth = a.Dot(b.Cross(c)) / (first + second + third);
            if (first * second > 0 && second * third > 0 && depth > 0.002 && depth < nearest + 1e-9)
                (found, nearest) = (index, depth);
        }
        return found;
    }
}
