namespace Vector.Core;

/// <summary>What LINQ lacks.</summary>
internal static class Sequences
{
    /// <summary>Splits <paramref name="items"/> wherever the key changes. No part is empty.</summary>
    public static IEnumerable<List<T>> Adjacent<T, TKey>(this IEnumerable<T> items, Func<T, TKey> keyOf) =>
        items.SplitBetween((previous, next) => !EqualityComparer<TKey>.Default.Equals(keyOf(previous), keyOf(next)));

    /// <summary>
    /// Splits <paramref name="items"/> between the neighbours that <paramref name="areApart"/>. No part is empty.
    /// </summary>
    public static IEnumerable<List<T>> SplitBetween<T>(this IEnumerable<T> items, Func<T, T, bool> areApart)
    {
        List<T> part = [];
        foreach (var item in items)
        {
            if (part.Count > 0 && areApart(part[^1], item))
            {
                yield return part;
                part = [];
            }
            part.Add(item);
        }
        if (part.Count > 0)
            yield return part;
    }

    /// <summary>The results in order. Every processor works on those that come next, and no more than those are held.</summary>
    public static IEnumerable<TResult> SelectInParallel<T, TResult>(this IEnumerable<T> items, Func<T, TResult> work)
    {
        Queue<Task<TResult>> underway = [];
        foreach (var item in items)
        {
            underway.Enqueue(Task.Run(() => work(item)));
            if (underway.Count > Environment.ProcessorCount)
                yield return underway.Dequeue().GetAwaiter().GetResult();
        }
        while (underway.TryDequeue(out var task))
            yield return task.GetAwaiter().GetResult();
    }
}
