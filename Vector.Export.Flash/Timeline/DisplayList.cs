namespace Vector.Export.Flash;

/// <summary>
/// What has been drawn on one level, from bottom to top. Figures stay loose here, so that neighbours can share a shape.
/// </summary>
internal sealed class DisplayList(RecordLists records, FlashTarget target)
{
    /// <summary>Comparing every pair of more items than this would take too long.</summary>
    private const int MostItemsCompared = 64;

    private readonly List<DisplayItem> items = [];

    public IReadOnlyList<DisplayItem> Items => items;

    public Rect Bounds { get; private set; } = Rect.Nothing;

    /// <summary>Whether no point is painted twice.</summary>
    public bool IsOneCoat => items.Count <= MostItemsCompared
        && items.Index().All(entry =>
            entry.Item.IsOneCoat && !items.Take(entry.Index).Any(other => other.Bounds.Overlaps(entry.Item.Bounds)));

    /// <summary>
    /// Every level but the stage's is drawn this much larger, where a twip would be too coarse to place things by.
    /// </summary>
    private double Magnification => Math.Max(1, Math.Pow(2, Math.Ceiling(Math.Log2(2 * SwfConversions.Twip / target.Tolerance))));

    public void Add(DisplayItem item)
    {
        if (item is Figure && items is [.., Placement])
            records.ExpectShape();
        if (item is Figure figure && items is [.., Figure last] && last.TryStrokeWith(figure) is { } both)
            items[^1] = both;
        else
            items.Add(item);
        Bounds = Bounds.Union(item.Bounds);
    }

    /// <summary>The list as objects that fit one timeline, even inside a clip.</summary>
    public ValueList<Placement> Place()
    {
        List<Placement> placed = [];
        List<Figure> run = [];
        foreach (var item in items)
        {
            if (run.Count > 0 && run[0].Lifetime != (item as Figure)?.Lifetime)
                PlaceRun();
            if (item is Figure figure)
                run.Add(figure);
            else
                placed.Add((Placement)item);
        }
        PlaceRun();
        return WithinDepths(placed);

        void PlaceRun()
        {
            placed.AddRange(records.Shapes.Encode([.. run], target).Select(shape => shape.Place(records)));
            run.Clear();
        }
    }

    /// <summary>The list as one object that can be moved and tinted; null if it shows nothing.</summary>
    public Placement? PlaceAsOne() => Place() switch
    {
        [] => null,
        [{ IsClip: false, Blend: SwfBlendMode.Normal } only] => only with { IsOneCoat = IsOneCoat },
        var several => Sprite(several) with { IsOneCoat = IsOneCoat },
    };

    /// <summary>A sprite that holds <paramref name="children"/>, placed so that they stay where they are.</summary>
    public Placement Sprite(IReadOnlyCollection<Placement> children)
    {
        var enlarge = Transform.Scale(Magnification);
        var sprite = records.Add(new SpriteCharacter([.. children.Select(child => child.Transformed(enlarge))]));
        return new(sprite, enlarge.Inverse, children.Aggregate(Rect.Nothing, (bounds, child) => bounds.Union(child.Bounds)));
    }

    /// <summary>The list as the stage's objects: in a magnified sprite, if that is what it takes to place them exactly.</summary>
    public ValueList<Placement> PlaceExactly()
    {
        var placed = Place();
        var family = placed.SelectMany(placement => placement.Family);
        return family.Any(FallsBetweenTwips) && family.All(member => member.Name is null) ? [Sprite(placed)] : placed;
    }

    private bool FallsBetweenTwips(Placement placement) => target.Tolerance / 2 < Math.Max(
        Math.Abs(Math.IEEERemainder(placement.Transform.X, SwfConversions.Twip)),
        Math.Abs(Math.IEEERemainder(placement.Transform.Y, SwfConversions.Twip)));

    /// <summary>Gathers the objects into sprites if they are too many for the depths of one timeline.</summary>
    private ValueList<Placement> WithinDepths(List<Placement> placed)
    {
        const int Room = Timeline.DepthCount - 2;
        if (placed.Sum(placement => placement.DepthCount) <= Room)
            return [.. placed];
        List<Placement> sprites = [], batch = [];
        var used = 0;
        foreach (var placement in placed)
        {
            if (batch.Count > 0 && used + placement.DepthCount > Room)
            {
                sprites.Add(Sprite(batch));
                (batch, used) = ([], 0);
            }
            batch.Add(placement);
            used += placement.DepthCount;
        }
        return WithinDepths([.. sprites, Sprite(batch)]);
    }
}
