namespace Vector.Import.Svg;

/// <summary>
/// The shape of an animation in time: things happen once for a while, and from then on something may repeat for ever.
/// </summary>
/// <param name="Settled">When all that happens once is over, and all that repeats has started.</param>
/// <param name="Periods">How long each endless repetition takes.</param>
/// <param name="EndsOnChange">
/// Whether something takes a new value and keeps it at the very moment of <paramref name="Settled"/>.
/// </param>
internal sealed record Rhythm(double Settled, IReadOnlyList<double> Periods, bool EndsOnChange)
{
    /// <summary>Repetitions that come into step only after longer than this are looped out of step.</summary>
    private const double LongestCommonPeriod = 60 * Clock.Second;

    private const int MostRounds = 1000;

    /// <summary>How near a whole number of repetitions counts as one: 0.333s goes into 1s three times.</summary>
    private const double Slack = 0.005;

    /// <summary>The most runs that one turn of a chain of animations is searched for in.</summary>
    private const int MostRunsInTurn = 64;

    public static Rhythm Of(IEnumerable<Timing> timings, Schedule schedule)
    {
        var parts = timings.Select(timing => Of(timing, schedule.RunsOf(timing), schedule.GoesOn(timing))).ToList();
        var settled = parts.Select(part => part.Settled).Append(0).Max();
        var endsOnChange = parts.Exists(part => part.EndsOnChange && part.Settled == settled);
        return new(settled, [.. parts.SelectMany(part => part.Periods).Distinct()], endsOnChange);
    }

    /// <summary>The shortest time in which every repetition comes round; or failing that, the one that comes nearest.</summary>
    public (double Period, bool IsSeamless) CommonPeriod()
    {
        var longest = Periods.Max();
        var rounds = (int)Math.Clamp(LongestCommonPeriod / longest, 1, MostRounds);
        var best = Enumerable.Range(1, rounds).Select(count => count * longest)
            .MinBy(period => Math.Max(Slack, Mismatch(period)));
        return (best, Mismatch(best) <= Slack);
    }

    private static Rhythm Of(Timing timing, IReadOnlyList<Interval> runs, bool goesOn)
    {
        if (goesOn)
            return OfChain(runs);
        if (runs is not [.., var last])
            return new(0, [], false);
        if (double.IsFinite(last.End))
            return new(last.End, [], false);
        var repeats = double.IsFinite(timing.Duration);
        return new(last.Begin, repeats ? [timing.Duration] : [], EndsOnChange: !repeats);
    }

    /// <summary>
    /// Animations that begin one another repeat without saying so: their runs come at the same gaps again and again.
    /// </summary>
    private static Rhythm OfChain(IReadOnlyList<Interval> runs)
    {
        for (var stride = 1; stride <= Math.Min(MostRunsInTurn, runs.Count / 2); stride++)
        {
            var period = runs[^1].Begin - runs[^(1 + stride)].Begin;
            var first = runs.Count - 1 - stride;
            while (first > 0 && runs[first - 1 + stride].Begin - runs[first - 1].Begin == period)
                first--;
            if (first <= (runs.Count - stride) / 2)
                return new(runs[first].Begin, [period], false);
        }
        return new(Clock.Indefinite, [], false);
    }

    private double Mismatch(double period) => Periods.Max(each => Math.Abs(period / each - Math.Round(period / each)));
}
