namespace Vector.Benchmarks;

/// <summary>Summaries of several measurements.</summary>
internal static class Statistics
{
    /// <summary>The middle value, or the greater of the middle two; the default if there are none.</summary>
    public static T? Median<T>(this IEnumerable<T> values)
    {
        T[] sorted = [.. values.Order()];
        return sorted.ElementAtOrDefault(sorted.Length / 2);
    }
}
