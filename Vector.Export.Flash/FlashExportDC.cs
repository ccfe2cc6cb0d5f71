namespace Vector.Export.Flash;

/// <summary>
/// Turns records into tags: it allots identifiers and depths, defines before use, and hands the tags to the writer.
/// </summary>
internal sealed class FlashExportDC : IDisposable
{
    /// <summary>Ruffle reads the rate as a signed number.</summary>
    private const double FastestRate = 127, SlowestRate = 1.0 / 128;

    private const double LargestStage = 50_000_000;

    private readonly FlashTarget target;
    private readonly DiagnosticLog log;
    private readonly SwfWriter writer;
    private readonly Timeline timeline;
    private readonly FontSubsets fonts;
    private readonly List<SwfTag> pending = [];
    private int lastId;

    /// <summary>Starts a movie with the stage, rate and background of <paramref name="document"/>.</summary>
    public FlashExportDC(Stream output, Document document, FlashTarget target, DiagnosticLog log)
    {
        (this.target, this.log) = (target, log);
        if (!(document.Stage.Including(default).LongerSide <= LargestStage))
            throw log.Error("limit", "the stage is too large for SWF; reduce it with --width or --height");
        if (document.FrameRate is not (>= SlowestRate and <= FastestRate))
            throw log.Error("bad-option", $"the frame rate must be above zero and at most {FastestRate}");

        fonts = new(target);
        timeline = new(isAnimated: document.Frames.Count > 1);
        writer = new(output, new(SwfConversions.PixelsToTwips.Apply(document.Stage).ToSwf())
        {
            Version = target.Version,
            Compression = target.Compression,
            FrameRate = document.FrameRate,
        });
        if (target.HasFlash8Graphics)
            writer.Write(new SetFileAttributes());
        writer.Write(new SetBackgroundColor((document.Background with { A = byte.MaxValue }).ToSwf()));
    }

    public int FrameCount => writer.FrameCount;

    /// <summary>The movie's length with the frame in hand, before compression; with text, a little more.</summary>
    public long Length =>
        writer.Length + fonts.Length + pending.Where(tag => !FontSubsets.IsLate(tag)).Sum(tag => (long)tag.EncodedLength());

    /// <summary>
    /// Flushes the record lists, kind by kind, leaving out what <paramref name="used"/> does not lead to. A record that uses a
    /// later kind follows it.
    /// </summary>
    public void ExportAll(RecordLists records, IEnumerable<FlashRecord> used)
    {
        List<FlashRecord> needed = [];
        HashSet<FlashRecord> isNeeded = [];
        Visit(used);
        foreach (var record in records.TakeAll().Where(isNeeded.Contains).Concat(needed))
            Define(record);

        void Visit(IEnumerable<FlashRecord> some)
        {
            foreach (var record in some.Where(record => record.Id == 0 && isNeeded.Add(record)))
            {
                needed.Add(record);
                Visit(record.Character.Uses);
            }
        }
    }

    /// <summary>Changes the stage to show <paramref name="placements"/>, whose records are exported already.</summary>
    public void Show(IEnumerable<Placement> placements) => pending.AddRange(timeline.ChangeTo(placements));

    public void Add(SwfTag tag) => pending.Add(tag);

    /// <summary>Writes the frame in hand, which until now could still be left out.</summary>
    public void CommitFrame()
    {
        if (FrameCount == ushort.MaxValue)
            throw log.Error("limit", $"SWF holds at most {ushort.MaxValue} frames");
        foreach (var tag in pending)
        {
            if (FontSubsets.IsLate(tag))
                writer.Reserve(() => fonts.Complete(tag));
            else
                writer.Write(tag);
        }
        fonts.CommitFrame();
        pending.Clear();
    }

    /// <summary>Writes the movie, with the frames that were committed.</summary>
    public void Finish() => writer.Finish();

    public void Dispose() => writer.Dispose();

    private void Define(FlashRecord record)
    {
        if (record.Id != 0)
            return;
        foreach (var used in record.Character.Uses)
            Define(used);
        if (lastId == ushort.MaxValue)
            throw OutOfIdentifiers();
        pending.Add(record.Character.Define(record.Id = ++lastId, target));
        fonts.Note(record.Character, pending[^1]);
    }

    private VectorException OutOfIdentifiers() => log.Error(
        "out-of-identifiers", $"the movie needs more than the {ushort.MaxValue} characters that SWF can number; split it");
}
