namespace Vector.Import.Svg;

/// <summary>
/// The values that an animation goes through, from its <c>values</c>, or its <c>from</c>, <c>to</c> and <c>by</c>.
/// </summary>
internal sealed class Keyframes
{
    private readonly AnimatedValue[] values;
    private readonly Pacing pacing;
    private readonly bool accumulates;

    /// <exception cref="FormatException">The element has no values, or its key times do not suit them.</exception>
    public Keyframes(SvgElement element, Func<string, AnimatedValue> parse, string defaultMode = "linear")
    {
        var (from, to, by) = (Read("from"), Read("to"), Read("by"));
        var listed = AnimationText.Items(element["values"]);
        values = listed.Length > 0 ? [.. listed.Select(parse)]
            : to is not null ? [from ?? to, to]
            : by is not null ? [from ?? by.Zero, by.Plus(from ?? by.Zero)]
            : throw new FormatException("it has no values, to or by");

        var isOpen = listed.Length == 0 && from is null;
        StartsFromUnderlying = isOpen && to is not null;
        IsAdditive = !StartsFromUnderlying && (isOpen || element["additive"]?.Trim() == "sum");
        accumulates = !StartsFromUnderlying && element["accumulate"]?.Trim() == "sum";

        // Words can only take turns, whatever the mode.
        var mode = listed.Length > 0 && values.All(value => value.Numbers.Length == 0)
            ? "discrete"
            : element["calcMode"]?.Trim() ?? defaultMode;
        pacing = Pacing.Of(element, mode, [.. values.Zip(values.Skip(1), (one, next) => one.DistanceTo(next))]);

        AnimatedValue? Read(string name) => string.IsNullOrWhiteSpace(element[name]) ? null : parse(element[name] ?? "");
    }

    /// <summary>Whether its values are added to what lies beneath, rather than replacing it.</summary>
    public bool IsAdditive { get; }

    /// <summary>Whether it has only a <c>to</c>, and so starts from what lies beneath.</summary>
    public bool StartsFromUnderlying { get; }

    public AnimatedValue Last => values[^1];

    public AnimatedValue At(Progress progress, Func<AnimatedValue> underlying)
    {
        var (index, share) = pacing.At(progress.Share);
        var from = index == 0 && StartsFromUnderlying ? underlying() : values[index];
        var value = share == 0 ? from : from.Toward(values[index + 1], share);
        return accumulates ? value.Plus(Last, progress.Repetition) : value;
    }

    /// <summary>The two values that it lies between; at its end, the last two.</summary>
    public (AnimatedValue From, AnimatedValue To) Around(Progress progress)
    {
        var next = Math.Min(pacing.At(progress.Share).Index + 1, values.Length - 1);
        return (values[Math.Max(0, next - 1)], values[next]);
    }
}
