namespace Vector.Export.Flash;

/// <summary>A drawing with the name by which a game's scripts ask for it.</summary>
public sealed record NamedDrawing(string Name, Document Document);

/// <summary>Makes one movie of many drawings: each is a labelled frame, and a sprite exported under the same name.</summary>
internal sealed class IconPack(IReadOnlyList<NamedDrawing> drawings, FlashOptions options, CancellationToken cancellation)
{
    private readonly RecordLists records = new();
    private readonly SymbolLibrary symbols = new();
    private readonly List<Diagnostic> diagnostics = [];
    private readonly Dictionary<string, NamedDrawing> owners = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<Diagnostic> Write(Stream output)
    {
        var cover = drawings[0].Document with
        {
            Width = drawings.Max(drawing => drawing.Document.Width),
            Height = drawings.Max(drawing => drawing.Document.Height),
            Origin = default,
        };
        var log = new DiagnosticLog(cover.SourceName);
        var target = FlashTarget.For(cover, options);
        if (!target.HasExports)
            log.Warn("no-exports", $"SWF {target.Version} cannot export sprites, so the drawings are only labelled frames");

        using var device = new FlashExportDC(output, cover, target, log);
        foreach (var (drawing, (frame, census)) in drawings.Zip(Census.Ahead(drawings.Select(FirstFrame))))
        {
            symbols.Use(census);
            AddFrame(drawing, frame, device);
        }
        device.Finish();
        return [.. log.Entries, .. diagnostics];
    }

    private static Frame FirstFrame(NamedDrawing drawing)
    {
        drawing.Document.RequireStageAndFrames();
        return drawing.Document.Frames[0];
    }

    private void AddFrame(NamedDrawing drawing, Frame frame, FlashExportDC device)
    {
        var document = drawing.Document;
        var context = new RenderContext(options, new(document.SourceName), cancellation)
        {
            Transform = Transform.Translate(-document.Origin),
        };
        var region = new FlashRenderRegion(context, FlashTarget.For(document, options), records, symbols);
        var name = Claim(region.Target.Storable(drawing.Name, context), drawing);
        if (document.Frames.Count > 1)
            context.Log.Warn("first-frame-only", "a pack holds one frame of an animation: the first, or that of --frame");

        // An exported sprite is attached at its natural size, and Ruffle keeps only one name for each, so each has its own
        // record.
        var stage = new Clip(PathData.Rectangle(document.Stage));
        var list = region.Capture(() => region.Clips.Clip(stage, () => frame.Layers.ToList().ForEach(region.Draw)));
        var sprite = new FlashRecord(new SpriteCharacter(list.PlaceExactly()));
        device.ExportAll(records, [sprite]);
        if (region.Target.HasExports)
            device.Add(new ExportAssets([new(sprite.Id, name)]));
        device.Add(new FrameLabel(name));
        device.Show([new(sprite, Transform.Identity, list.Bounds)]);
        if (device.FrameCount == 0)
            device.Add(new DoAction([new StopAction()]));
        device.Add(new ShowFrame());
        device.CommitFrame();
        diagnostics.AddRange(context.Log.Entries);
    }

    /// <summary>Players compare labels and export names without regard to case.</summary>
    private string Claim(string name, NamedDrawing drawing) => owners.TryAdd(name, drawing)
        ? name
        : throw new VectorException(
            drawing.Document.SourceName, "name-clash",
            $"the name \"{name}\" is taken by {owners[name].Document.SourceName}; rename one of them");
}
