using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Converts a referenced element once for all the places where it comes out the same, and cuts circular references.</summary>
internal sealed class ReuseCache(Budget budget)
{
    private readonly Dictionary<Key, (object? Result, Cost Cost)> results = [];
    private readonly HashSet<SvgElement> inProgress = [];
    private int dependencesOnPlace;

    /// <summary>Keeps whatever is being converted from being reused, because it would come out differently elsewhere.</summary>
    public void NoteDependenceOnPlace() => dependencesOnPlace++;

    /// <summary>
    /// What <paramref name="convert"/> makes of <paramref name="target"/>; null if that is being converted already.
    /// <paramref name="variant"/> holds whatever else the result depends on.
    /// </summary>
    public T? Convert<T>(Scope target, object? variant, Func<T?> convert)
        where T : class
    {
        var key = new Key(target.Element, target.Style.Parent?.Bequest, target.Style.Parent?.Variables, target.Viewport, target.IsInClip, variant);
        if (inProgress.Contains(target.Element))
        {
            target.Warn("circular-reference", "refers back to itself, so that reference is ignored; remove it");
            return null;
        }
        if (results.TryGetValue(key, out var known))
        {
            budget.Spend(known.Cost, target.Element);
            return known.Result as T;
        }

        using var level = budget.Descend(target.Element);
        var dependences = dependencesOnPlace;
        inProgress.Add(target.Element);
        var (result, cost) = budget.Measure(convert);
        inProgress.Remove(target.Element);
        if (dependences == dependencesOnPlace)
            results[key] = (result, cost);
        return result;
    }

    private sealed record Key(
        SvgElement Element, ValueList<object?>? Inherited, Variables? Variables, Rect Viewport, bool IsInClip, object? Variant);
}
