namespace Vector.Export.Flash;

/// <summary>Gives a frame's objects ascending depths, keeping as many as it can where the frame before had them.</summary>
internal static class DepthAllotment
{
    /// <summary>The step between new depths in an animation, which leaves room for later objects to come between.</summary>
    private const int Gap = 16;

    public static void Allot(List<Slot> slots, List<Slot> earlier, bool leavesGaps)
    {
        var step = leavesGaps ? Gap : 1;
        if (earlier.Count > 0)
        {
            var unclaimed = Claim(slots, earlier, slot => (slot.Object, slot.EndsClip));
            Claim(slots, unclaimed, slot => (slot.Object.Fixed, slot.EndsClip));
            KeepLongestAscent(slots);
        }
        if (TryFillGaps(slots, step))
            return;
        slots.ForEach(slot => slot.Depth = 0);
        TryFillGaps(slots, step);
    }

    /// <summary>
    /// Gives each slot without a depth that of an earlier slot with the same key, and returns the earlier ones left over.
    /// </summary>
    private static List<Slot> Claim<TKey>(List<Slot> slots, List<Slot> earlier, Func<Slot, TKey> keyOf)
        where TKey : notnull
    {
        var waiting = earlier.GroupBy(keyOf).ToDictionary(alike => alike.Key, alike => new Queue<Slot>(alike));
        foreach (var slot in slots.Where(slot => slot.Depth == 0))
        {
            if (waiting.TryGetValue(keyOf(slot), out var alike) && alike.TryDequeue(out var match))
                slot.Depth = match.Depth;
        }
        return [.. waiting.Values.SelectMany(alike => alike).OrderBy(slot => slot.Depth)];
    }

    /// <summary>Takes the depths away from the fewest slots that leave the rest in order, by patience sorting.</summary>
    private static void KeepLongestAscent(List<Slot> slots)
    {
        List<int> lowestEnds = [];
        var lengths = new int[slots.Count];
        foreach (var (index, slot) in slots.Index().Where(entry => entry.Item.Depth > 0))
        {
            var pile = ~lowestEnds.BinarySearch(slot.Depth);
            if (pile == lowestEnds.Count)
                lowestEnds.Add(0);
            (lowestEnds[pile], lengths[index]) = (slot.Depth, pile + 1);
        }
        for (int index = slots.Count - 1, length = lowestEnds.Count; index >= 0; index--)
        {
            if (length > 0 && lengths[index] == length)
                length--;
            else
                slots[index].Depth = 0;
        }
    }

    /// <summary>Spreads the slots without a depth between their neighbours, which give way where there is no room.</summary>
    private static bool TryFillGaps(List<Slot> slots, int step)
    {
        var (below, first) = (Timeline.StageClipDepth, 0);
        for (var index = 0; index <= slots.Count; index++)
        {
            var above = index < slots.Count ? slots[index].Depth : Timeline.LastDepth + 1;
            var spacing = Math.Min(step, (above - below) / (index - first + 1));
            if (spacing < 1)
                continue;
            for (; first < index; first++)
                slots[first].Depth = below += spacing;
            (below, first) = (above, index + 1);
        }
        return first > slots.Count;
    }
}
