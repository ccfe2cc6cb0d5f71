using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Which moment of a clip, and which angle of a turntable, each frame of the document shows.</summary>
internal sealed class Timeline
{
    /// <summary>In frames. Files hold times in single precision, so a whole number of frames comes out a little over.</summary>
    private const double Rounding = 1e-3;

    private readonly RenderOptions options;
    private readonly double duration;
    private readonly long first;

    /// <exception cref="VectorException">The range holds no frames, or too many.</exception>
    public Timeline(double duration, RenderOptions options, DiagnosticLog log)
    {
        (this.duration, this.options) = (duration, options);
        var whole = options.Turntable
            ?? (options.Time is null ? (int)Math.Max(1, Math.Ceiling(duration * options.FrameRate - Rounding)) : 1);
        long from = options.FromFrame ?? 0, to = options.ToFrame ?? whole, stride = Math.Abs((long)options.Step);

        // Backwards, 5 to 10 is the frames 5 to 9 in reverse, and 10 to 5 counts down from 10 to 6.
        var countsDown = options.Step < 0 && options.ToFrame is not null && from > to;
        var count = ((countsDown ? from - to : to - from) + stride - 1) / stride;
        if (count <= 0)
            throw log.Error(
                "no-frames", $"there are no frames from {from} up to {to}; the animation has {whole}, counted from 0");
        if (count > options.Limits.Frames)
            throw InputLimits.Exceeded(log.File, "frames", options.Limits.Frames);
        (Count, first) = ((int)count, options.Step > 0 || countsDown ? from : to - 1);
    }

    public int Count { get; }

    /// <summary>In seconds. A clip repeats on a turntable, and otherwise holds its last pose.</summary>
    public double TimeOf(int index)
    {
        var time = options.Time ?? FrameOf(index) / options.FrameRate;
        return options is { Turntable: not null, Time: null } && duration > 0 ? time % duration : Math.Min(time, duration);
    }

    /// <summary>In radians.</summary>
    public double AngleOf(int index) => options.Turntable is { } frames ? Math.Tau * (FrameOf(index) % frames) / frames : 0;

    private long FrameOf(int index) => first + (long)index * options.Step;
}
