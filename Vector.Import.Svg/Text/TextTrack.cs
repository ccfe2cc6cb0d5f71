using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>The path of a <c>textPath</c>, measured so that letters can be set along it.</summary>
internal sealed class TextTrack
{
    /// <summary>How near the chords that measure the path lie to it, as a share of its size.</summary>
    private const double Precision = 1e-5;

    private readonly List<(Curve Curve, double From, double To)> steps = [];

    /// <summary>The distance along the path to the start of each step, and last to its end.</summary>
    private readonly List<double> distances = [0];

    private TextTrack(IEnumerable<Contour> contours, double tolerance, Scope scope)
    {
        const double StepsPerElement = 16;
        foreach (var curve in contours.SelectMany(contour => contour.Curves))
        {
            var count = curve.ChordsWithin(tolerance);
            scope.Converter.Budget.Spend(new(Elements: count / StepsPerElement), scope.Element);
            for (var i = 0.0; i < count; i++)
                AddStep(curve, i / count, (i + 1) / count);
        }
    }

    public double StartOffset { get; private set; }

    private double Length => distances[^1];

    /// <summary>The track of a <c>textPath</c>; null, with a warning, if it has no path.</summary>
    public static TextTrack? Of(Scope scope)
    {
        var address = scope.Element.Href ?? "";
        var source = scope.Element["path"] is null ? scope.Find(address) : null;
        var path = source is null
            ? PathParser.Parse(scope.Element["path"], out _)
            : Outlines.Of(source).Transformed(Transforms.Of(source, source.Viewport));
        if (path.Bounds.LongerSide is not > 0)
        {
            scope.WarnOfBrokenReference(address, "path or shape");
            return null;
        }

        var contours = scope.Element["side"] == "right" ? path.Contours().Select(contour => contour.Reversed).Reverse() : path.Contours();
        var track = new TextTrack(contours, path.Bounds.LongerSide * Precision, scope);
        var scale = Scanner.Number(source?.Element["pathLength"]) is > 0 and var claimed ? track.Length / claimed : 1;
        track.StartOffset = Svg.Length.Parse(scope.Element["startOffset"]) switch
        {
            { Unit: LengthUnit.Percent } share => share.Of(track.Length),
            { } offset => scope.Resolve(offset, Axis.X) * scale,
            null => 0,
        };
        return track;
    }

    /// <summary>Lays the x axis along the path so that it touches at <paramref name="distance"/>; null beyond the path's ends.</summary>
    public Transform? TangentAt(double distance)
    {
        if (!(distance >= 0 && distance <= Length) || steps.Count == 0)
            return null;
        var found = distances.BinarySearch(distance);
        var index = Math.Min(found >= 0 ? found : ~found - 1, steps.Count - 1);
        var (curve, from, to) = steps[index];
        var t = double.Lerp(from, to, (distance - distances[index]) / (distances[index + 1] - distances[index]));
        var direction = curve.VelocityAt(t) is { Length: > 0 } velocity ? velocity.Unit : (curve.At(to) - curve.At(from)).Unit;
        var origin = curve.At(t) - direction * distance;
        return new(direction.X, direction.Y, -direction.Y, direction.X, origin.X, origin.Y);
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
