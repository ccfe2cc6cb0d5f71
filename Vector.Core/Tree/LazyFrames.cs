using System.Collections;

namespace Vector.Core;

/// <summary>Frames that are made when asked for and never kept.</summary>
/// <param name="count">How many there are.</param>
/// <param name="frameAt">Makes one.</param>
/// <param name="inOrder">All of them, where making them in order is quicker than one by one.</param>
internal sealed class LazyFrames(int count, Func<int, Frame> frameAt, IEnumerable<Frame>? inOrder = null) : IReadOnlyList<Frame>
{
    public int Count => count;

    public Frame this[int index] =>
        index >= 0 && index < count ? frameAt(index) : throw new ArgumentOutOfRangeException(nameof(index));

    public IEnumerator<Frame> GetEnumerator() => (inOrder ?? Enumerable.Range(0, count).Select(frameAt)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
