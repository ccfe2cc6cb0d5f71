namespace Vector.Export.Flash;

/// <summary>Remembers what is on a timeline, and gives the tags that turn it into the next frame.</summary>
internal sealed class Timeline(bool isAnimated)
{
    /// <summary>Depths from 16,384 belong to scripts, and the first of ours is kept for the stage's clip.</summary>
    public const int DepthCount = LastDepth - StageClipDepth;

    public const int LastDepth = 16383;
    public const int StageClipDepth = 1;

    private List<Slot> slots = [];
    private SortedDictionary<int, PlaceRecord> shown = [];

    /// <summary>Clips every object from now on to <paramref name="stage"/>.</summary>
    public static SwfTag ClipToStage(Placement stage) =>
        (PlaceRecord.Of(stage) with { ClipDepth = LastDepth }).Place(StageClipDepth);

    /// <summary>The tags for just what differs between the last frame and <paramref name="placements"/>.</summary>
    public List<SwfTag> ChangeTo(IEnumerable<Placement> placements)
    {
        List<Slot> next = [];
        AddSlots(placements, next);
        DepthAllotment.Allot(next, slots, leavesGaps: isAnimated);
        SortedDictionary<int, PlaceRecord> wanted = [];
        foreach (var slot in next.Where(slot => !slot.EndsClip))
            wanted.Add(slot.Depth, slot.ClipEnd is null ? slot.Object : slot.Object with { ClipDepth = slot.ClipEnd.Depth });

        List<SwfTag> tags = [.. Removals(wanted), .. Placings(wanted)];
        (slots, shown) = (next, wanted);
        return tags;
    }

    private static void AddSlots(IEnumerable<Placement> placements, List<Slot> slots)
    {
        foreach (var placement in placements)
        {
            var placed = PlaceRecord.Of(placement);
            var clipEnd = placement.IsClip ? new Slot(placed) { EndsClip = true } : null;
            slots.Add(new(placed) { ClipEnd = clipEnd });
            if (clipEnd is null)
                continue;
            AddSlots(placement.Clipped, slots);
            slots.Add(clipEnd);
        }
    }

    private IEnumerable<SwfTag> Removals(SortedDictionary<int, PlaceRecord> wanted) =>
        shown.Where(old => wanted.GetValueOrDefault(old.Key)?.Continues(old.Value) != true)
            .Select(old => new RemoveObject2(old.Key));

    private IEnumerable<SwfTag> Placings(SortedDictionary<int, PlaceRecord> wanted)
    {
        foreach (var (depth, placed) in wanted)
        {
            if (!shown.TryGetValue(depth, out var earlier) || !placed.Continues(earlier))
                yield return placed.Place(depth);
            else if (placed != earlier)
                yield return placed.MoveFrom(earlier, depth);
        }
    }
}
