namespace Vector.Core;

/// <summary>Numbers distinct things from 1, in the order in which they are first met. Null is 0.</summary>
internal sealed class Numbering<T>
    where T : class
{
    private readonly OrderedDictionary<T, int> numbers = [];

    public ValueList<T> Items => [.. numbers.Keys];

    public int NumberOf(T? item)
    {
        if (item is null)
            return 0;
        numbers.TryAdd(item, numbers.Count + 1, out var index);
        return index + 1;
    }
}
