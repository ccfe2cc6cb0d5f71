namespace Vector.Benchmarks;

/// <summary>What some work took.</summary>
/// <param name="Time">By the wall clock, from starting the first process to the end of the last.</param>
/// <param name="PeakBytes">The most memory that any one process had resident; null where that cannot be measured.</param>
internal sealed record Cost(TimeSpan Time, long? PeakBytes)
{
    public string TimeText => Time.TotalSeconds < 1 ? $"{Time.TotalMilliseconds:0} ms" : $"{Time.TotalSeconds:0.00} s";

    public override string ToString() => PeakBytes is null ? TimeText : $"{TimeText}, {PeakBytes / 1e6:0} MB";

    public string TimeRatioTo(Cost other) => $"{Time / other.Time:0.00} x";

    public string MemoryRatioTo(Cost other) => (double?)PeakBytes / other.PeakBytes is { } ratio ? $"{ratio:0.00} x" : "unknown";
}
