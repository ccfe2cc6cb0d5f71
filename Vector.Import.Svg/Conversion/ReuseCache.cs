using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// Converts a referenced element once for all the places where it comes out the same, and cuts circular references.
/// </summary>
internal sealed class ReuseCache(Budget budget)
{
    /// <summary>A few tenths of a second's work, after which it pays to find out whether the rest is within the limits.</summary>
    private const long ConversionsBeforeRehearsal = 50_000;

    private readonly Dictionary<Key, (object? Result, Cost Cost)> results = [];
    private readonly HashSet<SvgElement> inProgress = [];
    private int dependencesOnPlace;
    private bool hasRehearsed;

    /// <summary>Whether only costs matter, so that an element is converted just once, whatever its style and place.</summary>
    public bool IsRehearsal { get; set; }

    /// <summary>Converts the whole drawing as a rehearsal. That refuses at once a bomb whose copies all differ.</summary>
    public Action? Rehearse { get; set; }

    /// <summary>Keeps whatever is being converted from being reused, because it would come out differently elsewhere.</summary>
    public void NoteDependenceOnPlace() => dependencesOnPlace++;

    /// <summary>
    /// What <paramref name="convert"/> makes of <paramref name="target"/>; null if that is being converted already.
    /// <paramref name="variant"/> holds whatever else the result depends on.
    /// </summary>
    public T? Convert<T>(Scope target, object? variant, Func<T?> convert)
        where T : class
    {
        var inherited = target.Style.Parent;
        var key = IsRehearsal
            ? new Key(target.Element, null, null, default, target.IsInClip, typeof(T))
            : new Key(target.Element, inherited?.Bequest, inherited?.Variables, target.Viewport, target.IsInClip, variant);
        if (inProgress.Contains(target.Element))
        {
            target.Warn("circular-reference", "refers back to itself, so that reference is ignored; remove it");
            return null;
        }
        using var level = budget.Descend(target.Element);
        if (results.TryGetValue(key, out var known))
        {
            budget.Spend(known.Cost, target.Element);
            return known.Result as T;
        }

        RehearseIfLong();
        var dependences = dependencesOnPlace;
        inProgress.Add(target.Element);
        var (result, cost) = budget.Measure(convert);
        inProgress.Remove(target.Element);
        if (IsRehearsal || dependences == dependencesOnPlace)
            results[key] = (result, cost);
        return result;
    }

    private void RehearseIfLong()
    {
        if (IsRehearsal || hasRehearsed || budget.Conversions < ConversionsBeforeRehearsal)
            return;
        hasRehearsed = true;
        Rehearse?.Invoke();
    }

    private sealed record Key(
        SvgElement Element, ValueList<object?>? Inherited, Variables? Variables, Rect Viewport, bool IsInClip, object? Variant);
}
