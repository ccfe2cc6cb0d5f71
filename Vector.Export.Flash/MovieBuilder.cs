namespace Vector.Export.Flash;

/// <summary>Makes one movie of a document's frames.</summary>
internal sealed class MovieBuilder : IDisposable
{
    private readonly Document document;
    private readonly SymbolLibrary symbols = new();
    private readonly FlashRenderRegion region;
    private bool clipsToStage;

    public MovieBuilder(Stream output, Document document, RenderContext context, FlashTarget target)
    {
        this.document = document;
        region = new(context with { Visible = document.Stage }, target, new(), symbols);
        Device = new(output, document, target, context.Log);
    }

    public FlashExportDC Device { get; }

    /// <summary>Draws the next frame, and leaves its tags with the <see cref="Device"/> to be committed.</summary>
    public void Draw(Frame frame, Census census, bool isLast)
    {
        symbols.Use(census);
        var list = region.Capture(() => region.DrawOnStage(frame, document.Background));
        var placements = document.Frames.Count == 1 ? list.PlaceExactly() : list.Place();
        var stageClip = StageClipFor(list);

        Device.ExportAll(region.Records, placements.Append(stageClip).SelectMany(placement => placement?.Records ?? []));
        if (frame.Label is { } label)
            Device.Add(new FrameLabel(region.Target.Storable(label, region.Current)));
        if (stageClip is not null)
            Device.Add(Timeline.ClipToStage(stageClip));
        Device.Show(placements);
        if (isLast && !document.Loops && document.Frames.Count > 1)
            Device.Add(new DoAction([new StopAction()]));
        Device.Add(new ShowFrame());
        if (isLast && document is { Loops: true, LoopStart: > 0 } && document.LoopStart <= Device.FrameCount)
            LoopBack();
    }

    public void Dispose() => Device.Dispose();

    /// <summary>A frame's script runs before the frame is seen, so the jump needs a frame of its own, which never is.</summary>
    private void LoopBack()
    {
        Device.Add(new DoAction([new GoToFrameAction(document.LoopStart), new PlayAction()]));
        Device.Add(new ShowFrame());
    }

    /// <summary>
    /// A player that is wider than the movie shows what lies beside the stage, so the first overhang brings a clip.
    /// </summary>
    private Placement? StageClipFor(DisplayList list)
    {
        if (clipsToStage || document.Stage.Inflated(region.Target.Tolerance).Contains(list.Bounds))
            return null;
        clipsToStage = true;
        return region.Clips.MaskOf(new(PathData.Rectangle(document.Stage)));
    }
}
