namespace Vector.Export.Flash;

/// <summary>
/// How one piece of artwork is just another, moved by <paramref name="Offset"/> and changed by <paramref name="Tint"/>.
/// </summary>
internal sealed record Likeness(Point Offset, ColorTransform Tint)
{
    /// <summary>The steps of a multiplier in the file.</summary>
    private const double MultiplierSteps = 256;

    private const double LargestMultiplier = 8;

    /// <summary>What turns <paramref name="model"/> into <paramref name="copy"/>; null if they differ in any other way.</summary>
    public static Likeness? Between(Node model, Node copy, RenderContext context, double tolerance)
    {
        if (InkRecorder.Record(model, context) is not [var first, ..] originals
            || InkRecorder.Record(copy, context) is not { } copies
            || originals.Count != copies.Count)
            return null;

        var offset = copies[0].Area.Path.Points[0] - first.Area.Path.Points[0];
        List<(Color From, Color To)> colors = [];
        foreach (var (original, copied) in originals.Zip(copies))
        {
            if (!IsMovedCopy(original.Area, copied.Area, offset, tolerance)
                || PairColors(original.Paint, copied.Paint, offset, tolerance) is not { } pairs)
                return null;
            colors.AddRange(pairs);
        }
        return TintFor(colors) is { } tint ? new(offset, tint) : null;
    }

    private static bool IsMovedCopy(Area original, Area copy, Point offset, double tolerance) =>
        original.Rule == copy.Rule && original.Path.Verbs.SequenceEqual(copy.Path.Verbs)
        && original.Path.Points.ToArray().Zip(copy.Path.Points.ToArray())
            .All(pair => (pair.First + offset).DistanceTo(pair.Second) <= tolerance / 2);

    private static IEnumerable<(Color, Color)>? PairColors(Paint original, Paint copy, Point offset, double tolerance) =>
        (original, copy) switch
        {
            (FlatPaint from, FlatPaint to) => [(from.Color, to.Color)],
            (Gradient from, Gradient to) when IsMovedCopy(from, to, offset, tolerance) =>
                from.Stops.Zip(to.Stops, (a, b) => (a.Color, b.Color)),
            _ => null,
        };

    private static bool IsMovedCopy(Gradient original, Gradient copy, Point offset, double tolerance)
    {
        var square = new Area(PathData.Rectangle(new(0, 0, 1, 1)));
        return original with { Transform = copy.Transform, Stops = copy.Stops } == copy
            && original.Stops.Select(stop => stop.Offset).SequenceEqual(copy.Stops.Select(stop => stop.Offset))
            && IsMovedCopy(square.Transformed(original.Transform), square.Transformed(copy.Transform), offset, tolerance);
    }

    private static ColorTransform? TintFor(List<(Color From, Color To)> colors) =>
        Fit(colors, color => color.R) is { } red && Fit(colors, color => color.G) is { } green
        && Fit(colors, color => color.B) is { } blue
        && colors.TrueForAll(pair => pair.From.A == pair.To.A)
            ? new(red, green, blue, ColorTransform.Identity.Alpha)
            : null;

    /// <summary>The line through the channel's darkest and lightest pairs, if every other pair lies on it.</summary>
    private static ChannelTransform? Fit(List<(Color From, Color To)> colors, Func<Color, byte> channel)
    {
        (byte From, byte To)[] pairs = [.. colors.Select(pair => (channel(pair.From), channel(pair.To))).Order()];
        var (dark, light) = (pairs[0], pairs[^1]);
        var slope = light.From == dark.From
            ? 1
            : Math.Round(MultiplierSteps * (light.To - dark.To) / (light.From - dark.From)) / MultiplierSteps;
        var line = new ChannelTransform(slope, Math.Round(dark.To - dark.From * slope));
        return Math.Abs(slope) <= LargestMultiplier && pairs.All(pair => line.Apply(pair.From) == pair.To) ? line : null;
    }
}
