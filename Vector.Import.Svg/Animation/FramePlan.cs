using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>The frames that an animation is sampled into.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="LoopStart">The one that follows the last, counted from 0. Those before it are seen only once.</param>
internal readonly record struct FramePlan(int Count, int LoopStart = 0)
{
    private const string OutOfStep =
        "the repeats do not come into step within a minute, so the loop jumps; match their durations";

    /// <summary>The latest time that a plan can hold.</summary>
    public static double Horizon(SvgImportOptions options) =>
        Clock.FromSeconds(options.Duration?.TotalSeconds ?? options.Limits.Frames / options.FrameRate);

    public static double TimeOf(double frame, SvgImportOptions options) => Clock.FromSeconds(frame / options.FrameRate);

    /// <exception cref="VectorException">The animation is past the limit on frames.</exception>
    public static FramePlan For(Animator animator, ImportSession session)
    {
        var (options, rhythm) = (session.Options, animator.Rhythm);
        if (options.Duration is not null)
            return new(Checked(FramesIn(Horizon(options), options), session));

        var settled = FramesIn(rhythm.Settled, options);
        if (rhythm.Periods.Count == 0)
        {
            // The moment of the end is the next loop's first. It is a frame of its own only if it would otherwise never be seen.
            var showsEnd = rhythm.EndsOnChange || !options.Loops;
            return new(Checked(showsEnd ? settled + 1 : settled, session));
        }

        var (period, isSeamless) = rhythm.CommonPeriod();
        var loop = Math.Max(1, Math.Round(period / Clock.Second * options.FrameRate));
        var start = FirstRepeatedFrame(animator, Checked(settled + 1, session) - 1, period, session);
        if (!isSeamless && options.Loops)
            session.Log.Warn("animation-loop", OutOfStep);
        return new(Checked(start + loop, session), start);
    }

    private static double FramesIn(double time, SvgImportOptions options)
    {
        var frames = Math.Ceiling(time / Clock.Second * options.FrameRate);
        return TimeOf(frames - 1, options) >= time ? frames - 1 : frames;
    }

    /// <summary>Often the opening already looks as it will on every later round, and the loop can take it in.</summary>
    private static int FirstRepeatedFrame(Animator animator, int settled, double period, ImportSession session)
    {
        var frame = settled;
        while (frame > 0 && IsRepeated(TimeOf(frame - 1, session.Options)))
        {
            session.Cancellation.ThrowIfCancellationRequested();
            frame--;
        }
        return frame;

        bool IsRepeated(double time) => animator.ChangesAt(time).ToHashSet().SetEquals(animator.ChangesAt(time + period));
    }

    private static int Checked(double count, ImportSession session)
    {
        var limit = Math.Min(session.Limits.Frames, int.MaxValue);
        return count <= limit
            ? (int)Math.Max(1, count)
            : throw session.Log.Error("limit", $"the animation is past the frames limit of {limit}; "
                + "take less of it with --duration or --fps, or raise that with --limit frames=N");
    }
}
