namespace Vector.Core;

/// <summary>Finds the rectangles that touch another without trying them all: a tree of halves, each with its bounds.</summary>
internal sealed class BoxIndex
{
    private const int LeafLength = 8;

    /// <summary>Buttons side by side may share this much of the smaller one, in strokes and shadows.</summary>
    private const double SlightOverlap = 0.25;

    private readonly IReadOnlyList<Rect> boxes;
    private readonly Rect bounds;
    private readonly int[] members = [];
    private readonly BoxIndex[] halves = [];

    public BoxIndex(IReadOnlyList<Rect> boxes)
        : this(boxes, [.. Enumerable.Range(0, boxes.Count)])
    {
    }

    private BoxIndex(IReadOnlyList<Rect> boxes, int[] indices)
    {
        this.boxes = boxes;
        bounds = indices.Aggregate(Rect.Nothing, (all, index) => all.Union(boxes[index]));
        if (indices.Length <= LeafLength)
        {
            members = indices;
            return;
        }
        int[] sorted =
            [.. indices.OrderBy(index => bounds.Width > bounds.Height ? boxes[index].Center.X : boxes[index].Center.Y)];
        halves = [new(boxes, sorted[..(sorted.Length / 2)]), new(boxes, sorted[(sorted.Length / 2)..])];
    }

    public static bool AreApart(IReadOnlyList<Rect> boxes)
    {
        var index = new BoxIndex(boxes);
        return boxes.Index().All(box =>
            index.Touching(box.Item).All(other => other == box.Index || boxes[other].ShareOf(box.Item) <= SlightOverlap));
    }

    /// <summary>The places in the list of those that overlap <paramref name="box"/>.</summary>
    public IEnumerable<int> Touching(Rect box) => bounds.Overlaps(box)
        ? members.Where(index => boxes[index].Overlaps(box)).Concat(halves.SelectMany(half => half.Touching(box)))
        : [];
}
