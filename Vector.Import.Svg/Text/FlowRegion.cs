using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>The shapes that a <c>flowRoot</c> fills with lines, one after another and each from its top.</summary>
internal sealed class FlowRegion
{
    private readonly Queue<(Rect Bounds, List<(Point From, Point To)> Edges)> shapes;
    private readonly Scope root;

    public FlowRegion(Scope root)
    {
        this.root = root;
        if (root.Element.Children.Any(child => child is { Name: "flowRegionExclude", Children: not [] }))
            root.Warn("unsupported", "runs over the shapes that it should flow around; convert it to plain text");
        var regions = root.Element.Children.Where(child => child.Name == "flowRegion").Select(root.Enter);
        var outlines = regions.SelectMany(region => region.Element.Children.Select(child => OutlineOf(region.Enter(child))));
        shapes = new(outlines.Where(path => !path.Bounds.IsEmpty).Select(path => (path.Bounds, EdgesOf(path))));
        Top = shapes.TryPeek(out var first) ? first.Bounds.Top : 0;
    }

    /// <summary>Where the next line starts.</summary>
    public double Top { get; set; }

    /// <summary>Moves down to the next place with room for a line, and gives its sides; null once every shape is full.</summary>
    public (double Left, double Right)? FindRoom(double height)
    {
        const double EdgesPerElement = 100;
        while (shapes.TryPeek(out var shape))
        {
            root.Converter.Budget.Spend(new(Elements: 1 + shape.Edges.Count / EdgesPerElement), root.Element);
            if (Top + height > shape.Bounds.Bottom)
            {
                shapes.Dequeue();
                Top = shapes.TryPeek(out var next) ? next.Bounds.Top : Top;
                continue;
            }
            var (upper, lower) = (WidestAt(Top + height * 0.01, shape.Edges), WidestAt(Top + height * 0.99, shape.Edges));
            var (left, right) = (Math.Max(upper.Left, lower.Left), Math.Min(upper.Right, lower.Right));
            if (right > left)
                return (left, right);
            Top += Math.Max(height, shape.Bounds.Height / 1000);
        }
        return null;
    }

    private static PathData OutlineOf(Scope scope)
    {
        var used = scope.Element.Name == "use" ? scope.Find(scope.Element.Href ?? "") : null;
        var outline = used is null ? Outlines.Of(scope) : Outlines.Of(used).Transformed(Transforms.Of(used, used.Viewport));
        return outline.Transformed(Transforms.Of(scope, scope.Viewport));
    }

    private static List<(Point, Point)> EdgesOf(PathData path) =>
    [
        .. path.Contours().Select(contour => contour.Closed.Flatten(path.Bounds.LongerSide / 1000))
            .SelectMany(points => points.Zip(points.Skip(1))),
    ];

    /// <summary>The longest stretch of a level line that lies inside the edges.</summary>
    private static (double Left, double Right) WidestAt(double y, List<(Point From, Point To)> edges) => edges
        .Where(edge => edge.From.Y <= y != edge.To.Y <= y)
        .Select(edge => double.Lerp(edge.From.X, edge.To.X, (y - edge.From.Y) / (edge.To.Y - edge.From.Y)))
        .Order().Chunk(2).Select(sides => (Left: sides[0], Right: sides[^1]))
        .DefaultIfEmpty().MaxBy(sides => sides.Right - sides.Left);
}
