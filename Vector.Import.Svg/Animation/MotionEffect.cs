using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// The effect of <c>animateMotion</c>: a move along a path or through points, and perhaps a turn to face the way.
/// </summary>
internal static class MotionEffect
{
    private delegate (Point Place, Point Direction) Course(Progress progress);

    /// <exception cref="FormatException">The element has no path and no values, or its key times do not suit them.</exception>
    public static AnimationEffect Of(Scope scope)
    {
        var element = scope.Element;
        var (course, isAdditive) = PathOf(scope) is { } path ? Along(new(path, scope), element) : Through(element);
        var rotate = element["rotate"]?.Trim();
        return (progress, underlying) =>
        {
            var (place, direction) = course(progress);
            var degrees = rotate switch
            {
                "auto" => double.RadiansToDegrees(direction.Angle),
                "auto-reverse" => double.RadiansToDegrees((-direction).Angle),
                _ => Scanner.Number(rotate) ?? 0,
            };
            var move = AnimatedValue.Function("translate", place.X, place.Y);
            return $"{(isAdditive ? underlying : "")} {move} {AnimatedValue.Function("rotate", degrees)}";
        };
    }

    private static PathData? PathOf(Scope scope)
    {
        if (scope.Element.Children.FirstOrDefault(child => child.Name == "mpath") is { } reference)
            return Outlines.Of(scope.Find(reference.Href ?? "") ?? throw new FormatException("its mpath leads to no path"));
        if (scope.Element["path"] is { } data)
            return PathParser.Parse(data, out _);

        // Key points measure along the line through the values.
        Point[] corners = [.. AnimationText.Items(scope.Element["values"]).Select(text => ToPoint(ParsePoint(text)))];
        return corners.Length > 1 && scope.Element["keyPoints"] is not null ? new PathBuilder().AddLines(corners).Build() : null;
    }

    private static (Course Course, bool IsAdditive) Along(Track track, SvgElement element)
    {
        var (stops, mode) = StopsOf(element);
        var pacing = Pacing.Of(element, mode, [.. stops.Skip(1).Select(_ => 1.0)]);
        var lap = element["accumulate"]?.Trim() == "sum" ? track.At(track.Length).Place : default;
        return (Course, element["additive"]?.Trim() == "sum");

        (Point, Point) Course(Progress progress)
        {
            var (index, share) = pacing.At(progress.Share);
            var covered = share == 0 ? stops[index] : double.Lerp(stops[index], stops[index + 1], share);
            var (place, direction) = track.At(track.Length * covered);
            return (place + lap * progress.Repetition, direction);
        }
    }

    /// <summary>The shares of the path that are reached at the key times, and how the way between them is paced.</summary>
    private static (double[] Stops, string Mode) StopsOf(SvgElement element)
    {
        var mode = element["calcMode"]?.Trim() ?? "paced";
        var keyPoints = AnimationText.Numbers(element["keyPoints"]);
        if (!keyPoints.All(point => point is >= 0 and <= 1))
            throw new FormatException("its keyPoints must be numbers from 0 to 1");
        if (keyPoints.Length > 0)
            return (keyPoints, mode == "paced" ? "linear" : mode);

        // Without key points, browsers go evenly along the path, and heed the key times only to ease.
        if (mode != "spline")
            return ([0, 1], "paced");
        return (AnimationText.Numbers(element["keyTimes"]) is [_, _, ..] times ? times : [0, 1], mode);
    }

    private static (Course Course, bool IsAdditive) Through(SvgElement element)
    {
        var keyframes = new Keyframes(element, ParsePoint, defaultMode: "paced");
        return (Course, keyframes.IsAdditive);

        (Point, Point) Course(Progress progress)
        {
            var (from, to) = keyframes.Around(progress);
            var direction = ToPoint(to) - (keyframes.StartsFromUnderlying ? default : ToPoint(from));
            return (ToPoint(keyframes.At(progress, () => to.Zero)), direction);
        }
    }

    private static AnimatedValue ParsePoint(string text) => Length.ParseList(text) is [var x, var y]
        ? AnimatedValue.List([x.Value, y.Value])
        : throw new FormatException($"\"{Excerpt.Of(text)}\" is not a point");

    private static Point ToPoint(AnimatedValue value) => new(value.Numbers[0], value.Numbers[1]);
}
