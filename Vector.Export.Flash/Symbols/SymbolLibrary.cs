namespace Vector.Export.Flash;

/// <summary>Defines what is repeated or moved once, and places it wherever it appears.</summary>
internal sealed class SymbolLibrary
{
    /// <summary>Content that reaches this many times past what is visible is better cut to size each time.</summary>
    private const double MostOverhang = 8;

    /// <summary>
    /// Symbols are drawn whole, but no further from the origin than this many tolerances, which shapes can hold.
    /// </summary>
    private const double FarthestReach = 1 << 22;

    /// <summary>Only the latest few drawings of the same content are tried.</summary>
    private const int MostVariants = 8;

    private readonly HashSet<Node> beingDrawn = [];
    private Dictionary<Node, List<Symbol>> symbols = [], earlierSymbols = [];

    public Census Census { get; private set; } = new();

    /// <summary>Starts on frames with another census. Symbols that its frames never place are then forgotten.</summary>
    public void Use(Census census)
    {
        if (census != Census)
            (Census, earlierSymbols, symbols) = (census, symbols, []);
    }

    /// <summary>Places <paramref name="node"/> as a symbol, if that is worth it.</summary>
    public bool TryPlace(Node node, FlashRenderRegion region)
    {
        var (content, own, tint) = Posed.Of(node);
        if (Census.UsageOf(content) is not { } usage)
            return false;
        region.Lifetime = usage.Lifetime;
        if (!(usage.IsWorthSharing || earlierSymbols.ContainsKey(content)) || beingDrawn.Contains(content))
            return false;

        var (transform, visible) = (own.Then(region.Current.Transform), region.Current.Visible);
        if (!transform.IsInvertible)
            return true;
        var bounds = content.BoundsUnder(transform);
        if (!bounds.Overlaps(visible))
            return true;
        if (bounds.LongerSide > (usage.Moves ? FarthestReach * region.Target.Tolerance : MostOverhang * visible.LongerSide))
            return false;

        var symbol = SymbolFor(content, transform, usage, region);
        if (symbol.Drawing is not { } drawing)
            return true;
        if (drawing.NeedsCacheFor(tint) && !region.Target.HasFlash8Graphics)
            return false;
        var change = symbol.Toward(transform);
        region.Add(drawing.Transformed(change).Tinted(tint) with { Bounds = change.Apply(drawing.Bounds).Intersect(bounds) });
        region.Scope.NoteStroke(symbol.Scope.ThinnestStroke * change.MinScale);
        region.Scope.IsRigid |= symbol.Scope.IsRigid;
        return true;
    }

    private Symbol SymbolFor(Node content, Transform transform, Usage usage, FlashRenderRegion region)
    {
        if (!symbols.TryGetValue(content, out var variants))
            symbols.Add(content, variants = earlierSymbols.GetValueOrDefault(content) ?? []);
        if (variants.Find(symbol => symbol.Suits(transform, region.Target.Tolerance, region.Scope)) is { } known)
            return known;

        // Drawn for the largest and smallest of its uses, one symbol serves them all; unless it turns out to be rigid.
        var largest = Math.Max(usage.LargestScale, transform.MaxScale);
        var mayEnlarge = !variants.Exists(symbol => symbol.Scope.IsRigid) && largest > transform.MaxScale * 1.01;
        var drawnWith = mayEnlarge
            ? Transform.Scale(largest).Then(Transform.Translate(-content.Bounds.Center * largest))
            : transform;
        var leastZoom = Math.Min(usage.SmallestScale, transform.MinScale) / drawnWith.MinScale * region.Scope.LeastZoom;
        variants.Insert(0, Draw(content, drawnWith, leastZoom, region));
        if (variants.Count > MostVariants)
            variants.RemoveAt(MostVariants);
        return mayEnlarge && variants[0].Scope.IsRigid ? SymbolFor(content, transform, usage, region) : variants[0];
    }

    private Symbol Draw(Node content, Transform transform, double leastZoom, FlashRenderRegion region)
    {
        var (scope, outerScope) = (new SymbolScope(leastZoom), region.Scope);
        var everywhere = Rect.Around(default(Point)).Inflated(FarthestReach * region.Target.Tolerance);
        using var attributes = region.Push(region.Current with { Transform = transform, Visible = everywhere });
        beingDrawn.Add(content);
        region.Scope = scope;
        var drawing = region.Capture(() => region.Draw(content)).PlaceAsOne();
        region.Scope = outerScope;
        beingDrawn.Remove(content);
        return new(drawing, transform, region.Target.Tolerance, scope);
    }
}
