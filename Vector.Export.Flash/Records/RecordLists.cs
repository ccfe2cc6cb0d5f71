namespace Vector.Export.Flash;

/// <summary>
/// The records that wait to be written, in one linked list for each kind, with an index that finds those to reuse.
/// </summary>
internal sealed class RecordLists
{
    /// <summary>
    /// Past this weight the index forgets what is no longer on the stage, so memory does not grow with the frames.
    /// </summary>
    private const long IndexBudget = 4 << 20;

    private const int PlentyInFrame = 48_000;

    private readonly (FlashRecord? Head, FlashRecord? Tail)[] lists =
        new (FlashRecord?, FlashRecord?)[(int)CharacterKind.Button + 1];
    private readonly Dictionary<Character, FlashRecord> index = [];
    private long weightAdded;
    private int frame, expectedInFrame;

    public RecentShapes Shapes { get; } = new();

    /// <summary>Whether this frame has come near to the 65,535 characters that a movie can number.</summary>
    public bool AreRunningOut => expectedInFrame > PlentyInFrame;

    /// <summary>Counts a shape whose figures are still loose.</summary>
    public void ExpectShape() => expectedInFrame++;

    /// <summary>The record of an equal character if there is one, else a new one at the end of its list.</summary>
    public FlashRecord Add(Character character)
    {
        if (!index.TryGetValue(character, out var record))
        {
            index.Add(character, record = new(character));
            expectedInFrame++;
            weightAdded += character.Weight;
            ref var list = ref lists[(int)character.Kind];
            list.Tail?.Next = record;
            list = (list.Head ?? record, record);
        }
        record.LastWanted = frame;
        return record;
    }

    /// <summary>Empties the lists at the end of a frame, giving their records kind by kind.</summary>
    public List<FlashRecord> TakeAll()
    {
        List<FlashRecord> taken = [];
        foreach (var (head, _) in lists)
        {
            for (var record = head; record is not null; record = record.Next)
                taken.Add(record);
        }
        taken.ForEach(record => record.Next = null);
        Array.Clear(lists);
        if (weightAdded > IndexBudget)
            ForgetUnwanted();
        Shapes.EndFrame();
        (frame, expectedInFrame) = (frame + 1, 0);
        return taken;
    }

    private void ForgetUnwanted()
    {
        foreach (var (character, record) in index)
        {
            if (record.LastWanted < frame && character.Kind != CharacterKind.Font)
                index.Remove(character);
        }
        weightAdded = 0;
    }
}
