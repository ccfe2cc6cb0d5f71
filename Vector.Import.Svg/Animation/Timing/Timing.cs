namespace Vector.Import.Svg;

/// <summary>How far an animation has gone.</summary>
/// <param name="Share">From 0 to 1, within the present repetition.</param>
/// <param name="Repetition">How many went before it.</param>
internal readonly record struct Progress(double Share, double Repetition);

/// <summary>When an animation element runs, as its attributes say.</summary>
internal sealed class Timing
{
    private readonly double shortest;
    private readonly double longest = Clock.Indefinite;

    /// <summary>The latest of its ends, if they are all fixed times.</summary>
    private readonly double? lastEnd;

    public Timing(SvgElement element)
    {
        Element = element;
        Begins = Trigger.ParseList(element["begin"]) is { Count: > 0 } begins ? begins : [new(Cue.Start)];
        Ends = Trigger.ParseList(element["end"]);
        lastEnd = Ends.All(end => end.Cue == Cue.Start) ? Ends.Max(end => (double?)end.Offset) : null;
        Duration = Clock.ParseDuration(element["dur"]) ?? Clock.Indefinite;
        RepeatedDuration = WithRepetitions(Duration, element);

        var (least, most) = (Clock.Parse(element["min"]) ?? 0, Clock.ParseDuration(element["max"]) ?? Clock.Indefinite);
        if (least <= most)
            (shortest, longest) = (least, most);
    }

    public SvgElement Element { get; }

    public IReadOnlyList<Trigger> Begins { get; }

    public IReadOnlyList<Trigger> Ends { get; }

    /// <summary>The length of one repetition.</summary>
    public double Duration { get; }

    /// <summary>The length of all its repetitions.</summary>
    public double RepeatedDuration { get; }

    public double Repetitions => RepeatedDuration / Duration;

    /// <summary>False if it runs once at most, or has a last moment.</summary>
    public bool MayBeginAtAnyTime => MayBegin(Clock.Indefinite, new(0, 0));

    private bool Freezes => Element["fill"]?.Trim() == "freeze";

    public bool MayBegin(double time, Interval? last)
    {
        var isPastEveryEnd = time >= lastEnd;
        return !isPastEveryEnd && (last is null || (time > last.Begin && Element["restart"]?.Trim() switch
        {
            "never" => false,
            "whenNotActive" => time >= last.End,
            _ => true,
        }));
    }

    /// <summary>When a run ends that began at <paramref name="begin"/> and is told to stop at <paramref name="stop"/>.</summary>
    public double EndOf(double begin, double stop = Clock.Indefinite) =>
        begin + Math.Clamp(Math.Min(RepeatedDuration, stop - begin), shortest, longest);

    /// <summary>Null where the run has no effect any more.</summary>
    public Progress? ProgressAt(double time, Interval run)
    {
        var (elapsed, length) = (time - run.Begin, Math.Min(run.End - run.Begin, RepeatedDuration));
        if (elapsed >= length && !Freezes)
            return null;
        if (double.IsInfinity(Duration))
            return new(0, 0);

        // Frozen at the end of a repetition, it keeps that one's last value rather than the next one's first.
        var repetitions = Math.Min(elapsed, length) / Duration;
        var whole = elapsed >= length ? Math.Max(0, Math.Ceiling(repetitions) - 1) : Math.Floor(repetitions);
        return new((Math.Min(elapsed, length) - whole * Duration) / Duration, whole);
    }

    private static double WithRepetitions(double duration, SvgElement element)
    {
        var count = element["repeatCount"]?.Trim() == "indefinite" ? Clock.Indefinite : Scanner.Number(element["repeatCount"]);
        double?[] limits = [count > 0 ? Math.Round(count.Value * duration) : null, Clock.ParseDuration(element["repeatDur"])];
        return limits.Min() ?? duration;
    }
}
