using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>A path measured so that things can be set or moved along it.</summary>
internal sealed class Track
{
    /// <summary>How near the chords that measure the path lie to it, as a share of its size.</summary>
    private const double Precision = 1e-5;

    private const double StepsPerElement = 16;

    private readonly List<(Curve Curve, double From, double To)> steps = [];

    /// <summary>The distance along the path to the start of each step, and last to its end.</summary>
    private readonly List<double> distances = [0];

    private readonly Point start;

    public Track(PathData path, Scope scope, bool isReversed = false)
    {
        var tolerance = path.Bounds.LongerSide * Precision + double.Epsilon;
        var contours = isReversed ? path.Contours().Select(contour => contour.Reversed).Reverse() : path.Contours();
        start = path.IsEmpty ? default : path.Points[0];
        foreach (var curve in contours.SelectMany(contour => contour.Curves))
        {
            var count = curve.ChordsWithin(tolerance);
            scope.Converter.Budget.Spend(new(Elements: count / StepsPerElement), scope.Element);
            for (var i = 0.0; i < count; i++)
                AddStep(curve, i / count, (i + 1) / count);
        }
    }

    public double Length => distances[^1];

    /// <summary>The point at a distance from 0 to <see cref="Length"/>, and the way that the path goes there.</summary>
    public (Point Place, Point Direction) At(double distance)
    {
        if (steps.Count == 0)
            return (start, new(1, 0));
        var found = distances.BinarySearch(distance);
        var index = Math.Clamp(found >= 0 ? found : ~found - 1, 0, steps.Count - 1);
        var (curve, from, to) = steps[index];
        var t = double.Lerp(from, to, (distance - distances[index]) / (distances[index + 1] - distances[index]));
        var direction = curve.VelocityAt(t) is { Length: > 0 } velocity ? velocity : curve.At(to) - curve.At(from);
        return (curve.At(t), direction.Unit);
    }

    private void AddStep(Curve curve, double from, double to)
    {
        var end = Length + curve.At(from).DistanceTo(curve.At(to));
        if (end <= Length)
            return;
        steps.Add((curve, from, to));
        distances.Add(end);
    }
}
