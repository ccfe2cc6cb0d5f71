namespace Vector.Import.Svg;

/// <summary>One run of an animation. Its end comes forward if something stops or restarts it.</summary>
internal sealed class Interval(double begin, double end)
{
    public double Begin => begin;

    public double End { get; set; } = end;
}

/// <summary>
/// Works out every run of some animations, which may begin and end one another, by playing their triggers in order of time.
/// </summary>
internal sealed class Schedule
{
    private static readonly Comparer<Interval> ByBegin =
        Comparer<Interval>.Create((one, other) => one.Begin.CompareTo(other.Begin));

    private readonly ImportSession session;
    private readonly double horizon;
    private readonly Dictionary<Timing, List<Interval>> runs;
    private readonly ILookup<SvgElement?, Follower> followers;
    private readonly PriorityQueue<Call, (double Time, bool IsBegin, long Order)> calls = new();
    private readonly HashSet<Timing> unfinished = [];
    private long callCount;

    /// <summary>Finds the runs that begin up to <paramref name="horizon"/>.</summary>
    public Schedule(IReadOnlyList<Timing> timings, double horizon, SvgDocument svg, ImportSession session)
    {
        List<Follower> all =
        [
            .. timings.SelectMany(timing => timing.Begins.Select(trigger => new Follower(timing, trigger, IsBegin: true))),
            .. timings.SelectMany(timing => timing.Ends.Select(trigger => new Follower(timing, trigger, IsBegin: false))),
        ];
        (this.session, this.horizon) = (session, horizon - all.Select(each => each.Trigger.Offset).Append(0).Min());
        runs = timings.ToDictionary(timing => timing, _ => new List<Interval>());
        followers = all.Where(each => each.Trigger.Cue is not (Cue.Start or Cue.Never))
            .ToLookup(each => each.Trigger.Source is { } id ? svg.Find(id) : each.Timing.Element);
        foreach (var follower in all.Where(each => each.Trigger.Cue == Cue.Start))
            Post(follower, 0, () => true);
        while (calls.TryDequeue(out var call, out _))
            Answer(call);
    }

    public IReadOnlyList<Interval> RunsOf(Timing timing) => runs[timing];

    /// <summary>Whether it would begin again beyond the horizon.</summary>
    public bool GoesOn(Timing timing) => unfinished.Contains(timing);

    /// <summary>The run that began last by <paramref name="time"/>, if any.</summary>
    public Interval? RunAt(Timing timing, double time)
    {
        var index = runs[timing].BinarySearch(new(time, time), ByBegin);
        return (index < 0 ? ~index - 1 : index) is >= 0 and var found ? runs[timing][found] : null;
    }

    private void Answer(Call call)
    {
        if (!call.IsStillDue())
            return;
        var (timing, time) = (call.Follower.Timing, call.Time);
        var last = runs[timing].LastOrDefault();
        if (!call.Follower.IsBegin)
        {
            if (last is not null && time > last.Begin)
                Shorten(timing, last, timing.EndOf(last.Begin, time));
        }
        else if (timing.MayBegin(time, last))
        {
            if (time > horizon)
                NoteUnfinished(timing);
            else
                Begin(timing, time, last);
        }
    }

    /// <summary>Whatever follows an animation that goes on goes on too.</summary>
    private void NoteUnfinished(Timing first)
    {
        for (var pending = new Stack<Timing>([first]); pending.TryPop(out var timing);)
        {
            var next = unfinished.Add(timing) ? followers[timing.Element] : [];
            foreach (var follower in next.Where(each => each.IsBegin && each.Timing.MayBeginAtAnyTime))
                pending.Push(follower.Timing);
        }
    }

    private void Begin(Timing timing, double time, Interval? last)
    {
        if (last is not null)
            Shorten(timing, last, time);
        var run = new Interval(time, timing.EndOf(time));
        runs[timing].Add(run);
        foreach (var follower in followers[timing.Element])
        {
            if (follower.Trigger.Cue == Cue.Begin)
                Post(follower, time, () => true);
            else if (follower.Trigger.Cue == Cue.Repeat)
                PostRepetitions(follower, timing, run);
        }
        PostEnd(timing, run);
    }

    private void Shorten(Timing timing, Interval run, double end)
    {
        if (end >= run.End)
            return;
        run.End = end;
        PostEnd(timing, run);
    }

    private void PostEnd(Timing timing, Interval run)
    {
        var end = run.End;
        foreach (var follower in followers[timing.Element].Where(follower => follower.Trigger.Cue == Cue.End))
            Post(follower, end, () => run.End == end);
    }

    private void PostRepetitions(Follower follower, Timing timing, Interval run)
    {
        var last = follower.Trigger.Repetition ?? Math.Ceiling((horizon - run.Begin) / timing.Duration) + 1;
        for (double count = follower.Trigger.Repetition ?? 1; count <= last && count < timing.Repetitions; count++)
        {
            var time = run.Begin + count * timing.Duration;
            Post(follower, time, () => time < run.End);
        }
    }

    private void Post(Follower follower, double cueTime, Func<bool> isStillDue)
    {
        session.Cancellation.ThrowIfCancellationRequested();
        session.Require(++callCount, session.Limits.Elements, "elements", follower.Timing.Element.Line);
        if (cueTime + follower.Trigger.Offset is var time && double.IsFinite(time))
            calls.Enqueue(new(follower, time, isStillDue), (time, follower.IsBegin, callCount));
    }

    /// <summary>An animation that begins or ends on a trigger.</summary>
    private sealed record Follower(Timing Timing, Trigger Trigger, bool IsBegin);

    /// <summary>A trigger that has been given a time. It lapses if the run that it follows is cut short first.</summary>
    private readonly record struct Call(Follower Follower, double Time, Func<bool> IsStillDue);
}
