using System.Collections;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace Vector.Swf;

/// <summary>An immutable list that equals any other with equal items. Write one as <c>[a, b, .. more]</c>.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
[CollectionBuilder(typeof(SwfList), nameof(SwfList.Create))]
public readonly struct SwfList<T> : IReadOnlyList<T>, IEquatable<SwfList<T>>
{
    private readonly ImmutableArray<T> items;

    /// <summary>A list that shares the memory of <paramref name="items"/>.</summary>
    public SwfList(ImmutableArray<T> items) => this.items = items;

    /// <inheritdoc/>
    public int Count => AsSpan().Length;

    /// <inheritdoc/>
    public T this[int index] => AsSpan()[index];

    /// <summary>Whether the lists have equal items.</summary>
    public static bool operator ==(SwfList<T> left, SwfList<T> right) => left.Equals(right);

    /// <summary>Whether the lists differ.</summary>
    public static bool operator !=(SwfList<T> left, SwfList<T> right) => !left.Equals(right);

    /// <summary>The items, without a copy.</summary>
    public ReadOnlySpan<T> AsSpan() => items.AsSpan();

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)(items.IsDefault ? [] : items)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(SwfList<T> other) => AsSpan().SequenceEqual(other.AsSpan(), comparer: null);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is SwfList<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = new HashCode();
        foreach (var item in AsSpan())
            hash.Add(item);
        return hash.ToHashCode();
    }

    /// <inheritdoc/>
    public override string ToString() => $"[{Count}]";
}

/// <summary>Builds an <see cref="SwfList{T}"/>.</summary>
public static class SwfList
{
    /// <summary>A list that holds a copy of <paramref name="items"/>.</summary>
    public static SwfList<T> Create<T>(ReadOnlySpan<T> items) => new(ImmutableArray.Create(items));
}
