namespace Vector.Export.Flash;

/// <summary>Reshapes lists of gradient stops, whose offsets here are positions of a <see cref="GradientGeometry"/>.</summary>
internal static class Ramps
{
    /// <summary>A stop is left out if that changes no channel by more than this.</summary>
    private const int UnseenDifference = 2;

    /// <summary>The most that a channel may jump between the rings of a lowered focus.</summary>
    private const int RingDifference = 4;

    /// <summary>A change of more than this shows when the player's 256 texels smear it.</summary>
    private const int PlainDifference = 12;

    /// <summary>The gradient's stops, with its spread written out, from one position to another.</summary>
    public static List<GradientStop> Unroll(Gradient gradient, double first, double last)
    {
        var (start, period) = (gradient.FocusRadius, 1 - gradient.FocusRadius);
        var (firstTurn, lastTurn) = gradient.Spread == Spread.Pad
            ? (0, 0)
            : ((int)Math.Floor((first - start) / period), (int)Math.Floor((last - start) / period));
        GradientStop[] whole = [gradient.Stops[0] with { Offset = 0 }, .. gradient.Stops, gradient.Stops[^1] with { Offset = 1 }];
        GradientStop[] mirrored = [.. whole.Reverse().Select(stop => stop with { Offset = 1 - stop.Offset })];
        var all = gradient with
        {
            Stops =
            [
                .. from turn in Enumerable.Range(firstTurn, lastTurn - firstTurn + 1)
                   from stop in gradient.Spread == Spread.Reflect && turn % 2 != 0 ? mirrored : whole
                   select stop with { Offset = start + (turn + stop.Offset) * period },
            ],
        };
        return Simplify(
        [
            new(first, all.ColorAt(first)),
            .. all.Stops.Where(stop => stop.Offset > first && stop.Offset < last),
            new(last, all.ColorAt(Math.BitDecrement(last))),
        ]);
    }

    /// <summary>Splits a ramp into the fewest that each fit a style and lose no sharp change. Neighbours share a stop.</summary>
    public static List<List<GradientStop>> Divide(List<GradientStop> stops, GradientGeometry geometry, FlashTarget target)
    {
        List<List<GradientStop>> ramps = [];
        for (int first = 0, count; first < stops.Count - 1; first += count - 1)
        {
            count = 2;
            while (first + count < stops.Count && Fits(stops.GetRange(first, count + 1), geometry, target))
                count++;
            ramps.Add(stops.GetRange(first, count));
        }
        return ramps;
    }

    /// <summary>Splits a focal ramp into rings so narrow that each can be painted around one centre.</summary>
    public static List<List<GradientStop>> Rings(List<GradientStop> stops, GradientGeometry geometry, FlashTarget target) =>
    [
        .. from step in stops.Zip(stops.Skip(1))
           let width = step.Second.Offset - step.First.Offset
           let unseen = Difference(step.First.Color, step.Second.Color) * geometry.Focus / RingDifference
           let count = Math.Max(1, (int)Math.Ceiling(Math.Min(unseen, width * geometry.Length / target.FinestPixel)))
           from ring in Enumerable.Range(0, count)
           select Slice(step.First, step.Second, ring, count),
    ];

    public static bool Fits(List<GradientStop> stops, GradientGeometry geometry, FlashTarget target)
    {
        const int Texels = 255, TexelsForSharpChange = 3;
        var texel = (stops[^1].Offset - (geometry.IsLinear ? stops[0].Offset : 0)) / Texels;
        var isFine = texel * geometry.Length <= target.FinestPixel;
        return stops.Count <= target.MostGradientStops && (isFine || stops.Zip(stops.Skip(1)).All(
            step => step.Second.Offset - step.First.Offset >= TexelsForSharpChange * texel
                || Difference(step.First.Color, step.Second.Color) <= PlainDifference));
    }

    /// <summary>Leaves out the stops at either end that padding would paint anyway.</summary>
    public static List<GradientStop> Trim(List<GradientStop> stops)
    {
        var first = stops.FindIndex(stop => stop.Color != stops[0].Color);
        var last = stops.FindLastIndex(stop => stop.Color != stops[^1].Color);
        return first < 0 ? stops[..1] : stops[(first - 1)..(last + 2)];
    }

    private static List<GradientStop> Slice(GradientStop from, GradientStop to, int index, int count)
    {
        GradientStop At(double share) => new(double.Lerp(from.Offset, to.Offset, share), Color.Lerp(from.Color, to.Color, share));
        return [At((double)index / count), At((index + 1.0) / count)];
    }

    private static List<GradientStop> Simplify(List<GradientStop> stops)
    {
        const int MostSkipped = 64;
        List<GradientStop> kept = [stops[0]];
        for (int anchor = 0, next = 2; next < stops.Count; next++)
        {
            if (next - anchor > MostSkipped || !IsStraight(stops, anchor, next))
                kept.Add(stops[anchor = next - 1]);
        }
        return [.. kept, stops[^1]];
    }

    private static bool IsStraight(List<GradientStop> stops, int first, int last)
    {
        var (from, to) = (stops[first], stops[last]);
        return to.Offset == from.Offset || stops[(first + 1)..last].TrueForAll(stop =>
            Difference(stop.Color, Color.Lerp(from.Color, to.Color, (stop.Offset - from.Offset) / (to.Offset - from.Offset)))
                <= UnseenDifference);
    }

    private static int Difference(Color one, Color other) => Math.Max(
        Math.Max(Math.Abs(one.R - other.R), Math.Abs(one.G - other.G)),
        Math.Max(Math.Abs(one.B - other.B), Math.Abs(one.A - other.A)));
}
