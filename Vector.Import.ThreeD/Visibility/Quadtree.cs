using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>A square of the screen, quartered until few items touch each piece. Items are known by their indices.</summary>
internal sealed class Quadtree
{
    /// <summary>Comparing every two of this many items costs about as much as quartering once more.</summary>
    private const int Capacity = 36;

    private readonly Quadtree[] quarters = [];

    private Quadtree(Rect box, int[] items, double capacity, Selector select, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        (Box, Items) = (box, items);
        if (items.Length <= capacity || box.Width <= 1)
            return;

        var (x, y) = box.Center;
        Rect[] boxes =
        [
            new(box.Left, box.Top, x, y),
            new(x, box.Top, box.Right, y),
            new(box.Left, y, x, box.Bottom),
            new(x, y, box.Right, box.Bottom),
        ];
        var shares = Array.ConvertAll(boxes, quarter => select(items, quarter));

        // Items that lie on top of one another never part, so each quartering that only multiplies the pairs raises the capacity.
        var isFutile = shares.Sum(share => Math.Pow((double)share.Length / items.Length, 2)) > 1.5;
        (Items, quarters) = ([], new Quadtree[boxes.Length]);
        for (var i = 0; i < boxes.Length; i++)
            quarters[i] = new(boxes[i], shares[i], isFutile ? capacity * 2 : capacity, select, cancellation);
    }

    /// <summary>Chooses those of <paramref name="items"/> that matter within <paramref name="box"/>.</summary>
    public delegate int[] Selector(int[] items, Rect box);

    /// <summary>Its sides lie halfway between the lines of the grid, so it holds whole grid points.</summary>
    public Rect Box { get; }

    /// <summary>The items of a leaf.</summary>
    public int[] Items { get; }

    public static Quadtree Build(Rect window, int count, Selector select, CancellationToken cancellation)
    {
        // Two steps of margin hold the lines along the window's sides.
        var side = Math.Pow(2, Math.Ceiling(Math.Log2(window.LongerSide + 4)));
        var box = Rect.FromSize(window.Left - 1.5, window.Top - 1.5, side, side);
        return new(box, select([.. Enumerable.Range(0, count)], box), Capacity, select, cancellation);
    }

    public List<Quadtree> Leaves()
    {
        List<Quadtree> leaves = [];
        AddLeaves(leaves);
        return leaves;
    }

    public Quadtree LeafAt(Point point)
    {
        var node = this;
        while (node.quarters.Length > 0)
            node = node.QuarterAt(point);
        return node;
    }

    public void AddLeavesAlong(Point start, Point end, List<Quadtree> leaves)
    {
        var node = this;
        while (node.quarters.Length > 0 && node.QuarterAt(start) is var inner && inner == node.QuarterAt(end))
            node = inner;
        if (node.quarters.Length == 0)
            leaves.Add(node);
        foreach (var quarter in node.quarters)
        {
            if (Crosses(start, end, quarter.Box))
                quarter.AddLeavesAlong(start, end, leaves);
        }
    }

    /// <summary>Whether a line touches a box, or all but does.</summary>
    public static bool Crosses(Point start, Point end, Rect box)
    {
        const double Margin = 1e-3;
        var (half, reach) = ((end - start) / 2, box.Width / 2 + Margin);
        var offset = start + half - box.Center;
        var (across, down) = (Math.Abs(half.X), Math.Abs(half.Y));
        return Math.Abs(offset.X) <= reach + across && Math.Abs(offset.Y) <= reach + down
            && Math.Abs(half.Cross(offset)) <= reach * (across + down);
    }

    private Quadtree QuarterAt(Point point) =>
        quarters[(point.X < quarters[0].Box.Right ? 0 : 1) + (point.Y < quarters[0].Box.Bottom ? 0 : 2)];

    private void AddLeaves(List<Quadtree> leaves)
    {
        if (Items.Length > 0)
            leaves.Add(this);
        foreach (var quarter in quarters)
            quarter.AddLeaves(leaves);
    }
}
