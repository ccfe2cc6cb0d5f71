namespace Vector.Export.Flash;

/// <summary>
/// Draws a tree as records of characters and a display list of their placements. It writes no bytes, and leaves each kind of ink
/// to a collaborator, for which it keeps the current list and offers the few operations that they share.
/// </summary>
internal sealed class FlashRenderRegion : RenderRegion
{
    private readonly SymbolLibrary symbols;
    private readonly GradientPainter gradients;
    private readonly BitmapPainter bitmaps;
    private readonly StrokePainter strokes;
    private readonly ButtonPainter buttons;
    private readonly FilterPainter filters;
    private readonly BlendPainter blends;
    private readonly MapPainter maps;
    private readonly TextPainter texts;
    private DisplayList list;

    public FlashRenderRegion(RenderContext context, FlashTarget target, RecordLists records, SymbolLibrary symbols)
        : base(context)
    {
        (Target, Records, this.symbols) = (target, records, symbols);
        list = new(records, target);
        Clips = new(this);
        gradients = new(this);
        bitmaps = new(this);
        strokes = new(this, gradients);
        buttons = new(this);
        texts = new(this);
        filters = new(this);
        blends = new(this);
        maps = new(this, gradients);
    }

    public FlashTarget Target { get; }

    public RecordLists Records { get; }

    public ClipPainter Clips { get; }

    /// <summary>The symbol being drawn, or the stage.</summary>
    public SymbolScope Scope { get; set; } = new();

    /// <summary>Stands for the frames in which the node being drawn is shown.</summary>
    public int Lifetime { get; set; }

    /// <summary>Whether ink that cannot be seen is kept, as it is in a button's hit area.</summary>
    public bool KeepsClearInk { get; set; }

    /// <summary>No shape's twip stands for fewer pixels than this.</summary>
    public double FinestUnit => Math.Min(SwfConversions.Twip, Target.Tolerance / (2 << Tracing.Finest));

    /// <summary>Whether symbols and text are drawn as plain figures, which can be cut and share one character.</summary>
    private bool KeepsFiguresLoose => Clips.IsCutting || Records.AreRunningOut;

    /// <summary>Draws a frame straight onto a stage of the given colour.</summary>
    public void DrawOnStage(Frame frame, Color background)
    {
        foreach (var layer in blends.OnStage(frame, background))
            Draw(layer);
    }

    /// <summary>What <paramref name="draw"/> draws, as a list of its own.</summary>
    public DisplayList Capture(Action draw)
    {
        var (outer, inner) = (list, list = new(Records, Target));
        draw();
        list = outer;
        return inner;
    }

    public void Add(DisplayItem item) =>
        list.Add(item is Figure figure ? figure with { Lifetime = Lifetime, IsInButton = buttons.IsInsideButton } : item);

    /// <summary>Adds what was captured, as it is.</summary>
    public void AddAll(IEnumerable<DisplayItem> items)
    {
        foreach (var item in items)
            list.Add(item);
    }

    /// <summary>Fills the visible part of <paramref name="area"/>, which is in the current space.</summary>
    public void AddFill(Area area, FlashFill fill, bool isExact = false)
    {
        area = Clips.Cut(area);
        var bounds = area.Path.BoundsUnder(Current.Transform).Intersect(Current.Visible);
        if (!bounds.IsEmpty && (KeepsClearInk || fill is not SolidFill { Color.A: 0 }))
            Add(new Figure(area, Current.Transform, bounds) { Fill = fill, IsExact = isExact, IsOneCoat = true });
    }

    /// <summary>Draws with changed colours, as one picture. Before Flash 8 that cannot fade things that overlap.</summary>
    public bool TryTint(ColorTransform tint, Action draw)
    {
        var content = Capture(draw);
        Figure?[] tinted = content.IsOneCoat ? [.. content.Items.Select(item => (item as Figure)?.Tinted(tint))] : [null];
        if (!tinted.Contains(null))
        {
            AddAll(tinted.OfType<Figure>());
            return true;
        }
        if (content.PlaceAsOne() is not { } whole)
            return true;
        if (whole.NeedsCacheFor(tint) && !Target.HasFlash8Graphics)
            return false;
        list.Add(whole.Tinted(tint));
        return true;
    }

    protected override bool TryDraw(Node node) =>
        buttons.TryDraw(node) || blends.TryDraw(node) || (!KeepsFiguresLoose && TryDrawAsCharacter(node));

    protected override bool TryFill(Area area, Paint paint)
    {
        switch (paint)
        {
            case FlatPaint flat:
                AddFill(area, new SolidFill(flat.Color));
                return true;
            case Gradient gradient:
                return gradients.TryFill(area, gradient);
            case BitmapPaint bitmap:
                bitmaps.Fill(area, bitmap.Unmirrored);
                return true;
            case Pattern pattern:
                var tiles = pattern.Lower(area, Current);
                symbols.Census.AddLowered(tiles, Current.Transform);
                Draw(tiles);
                return true;
            default:
                return false;
        }
    }

    protected override bool TryStroke(PathData path, Stroke stroke) => !Clips.IsCutting && strokes.TryStroke(path, stroke);

    protected override void DrawClipped(Clip clip, Group content) => Clips.Clip(clip, () => Draw(content));

    protected override void DrawIsolated(Group content) => blends.DrawIsolated(content);

    protected override bool TryFilter(Filter filter, Group content) => !Clips.IsCutting && filters.TryFilter(filter, content);

    protected override bool TryTint(ColorTransform tint, Group content)
    {
        // A stroke that is faded before it is drawn becomes an outline, which the player need not cache.
        if (tint.IsFade && content is { HasEffects: false, Children: [Shape { Fill: null, Stroke: { } stroke } shape] })
        {
            Draw(shape with { Stroke = stroke with { Paint = stroke.Paint.Faded(tint.Alpha.Multiply) } });
            return true;
        }
        return !Records.AreRunningOut && TryTint(tint, () => Draw(content));
    }

    private bool TryDrawAsCharacter(Node node) =>
        (!KeepsClearInk && symbols.TryPlace(node, this)) || texts.TryDraw(node) || maps.TryDraw(node);
}
