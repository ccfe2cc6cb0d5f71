using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// Which of an animation's values it lies between at each moment: <c>calcMode</c>, <c>keyTimes</c> and <c>keySplines</c>.
/// </summary>
internal sealed class Pacing
{
    /// <summary>Halving the interval this often pins a spline's parameter to nine decimals.</summary>
    private const int Halvings = 30;

    private readonly double[] times;
    private readonly Curve[] splines;
    private readonly bool isDiscrete;

    private Pacing(double[] times, Curve[] splines, bool isDiscrete) =>
        (this.times, this.splines, this.isDiscrete) = (times, splines, isDiscrete);

    /// <param name="element">The animation.</param>
    /// <param name="mode">Its calcMode.</param>
    /// <param name="distances">From each of its values to the next.</param>
    /// <exception cref="FormatException">The key times or splines do not suit the values.</exception>
    public static Pacing Of(SvgElement element, string mode, IReadOnlyList<double> distances)
    {
        var (count, isDiscrete) = (distances.Count + 1, mode == "discrete");
        if (mode == "paced" && distances.Sum() is > 0 and var total)
        {
            var covered = 0.0;
            return new([0, .. distances.Select(distance => (covered += distance) / total)], [], isDiscrete: false);
        }

        var steps = Math.Max(1, isDiscrete ? count : count - 1);
        var times = mode != "paced" && AnimationText.Numbers(element["keyTimes"]) is { Length: > 0 } given
            ? Checked(given, count, isDiscrete)
            : [.. Enumerable.Range(0, count).Select(index => (double)index / steps)];
        return new(times, mode == "spline" ? Splines(element["keySplines"], count - 1) : [], isDiscrete);
    }

    /// <summary>The value last passed, and the share of the way from it to the next.</summary>
    public (int Index, double Share) At(double time)
    {
        var index = Math.Max(0, Array.FindLastIndex(times, each => each <= time));
        if (isDiscrete || index == times.Length - 1)
            return (index, 0);
        var share = (time - times[index]) / (times[index + 1] - times[index]);
        return (index, splines.Length == 0 || share == 0 ? share : Ease(splines[index], share));
    }

    private static double[] Checked(double[] times, int count, bool isDiscrete) =>
        times.Length == count && times[0] == 0 && times.Zip(times.Skip(1)).All(pair => pair.First <= pair.Second)
        && (times[^1] == 1 || (times[^1] < 1 && (isDiscrete || count == 1)))
            ? times
            : throw new FormatException($"its keyTimes must be {count} numbers that rise from 0 to 1");

    private static Curve[] Splines(string? text, int count)
    {
        var controls = AnimationText.Items(text).Select(item => Scanner.Numbers(item)).ToList();
        return controls.Count == count
            && controls.TrueForAll(each => each.Count == 4 && each.TrueForAll(number => number is >= 0 and <= 1))
            ? [.. controls.Select(each => new Curve(default, new(each[0], each[1]), new(each[2], each[3]), new(1, 1)))]
            : throw new FormatException($"its keySplines must be {count} sets of four numbers from 0 to 1");
    }

    private static double Ease(Curve spline, double time)
    {
        var (low, high) = (0.0, 1.0);
        for (var step = 0; step < Halvings; step++)
        {
            var middle = (low + high) / 2;
            (low, high) = spline.At(middle).X < time ? (middle, high) : (low, middle);
        }
        return spline.At(high).Y;
    }
}
