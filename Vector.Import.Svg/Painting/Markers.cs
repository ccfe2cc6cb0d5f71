using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Draws the markers at a shape's vertices.</summary>
internal static class Markers
{
    private const double DefaultSize = 3;

    public static Node? Draw(Scope shape, Rect box)
    {
        if (shape.IsInClip || shape.Element.Name is not ("path" or "line" or "polyline" or "polygon"))
            return null;
        var start = Find(shape, Properties.MarkerStart);
        var middle = Find(shape, Properties.MarkerMid);
        var end = Find(shape, Properties.MarkerEnd);
        if ((start ?? middle ?? end) is null)
            return null;

        var (context, strokeWidth) = (new ContextElement(shape, box), Strokes.Width(shape));
        var vertices = Vertex.AllOf(shape);
        List<Node> markers = [];
        for (var i = 0; i < vertices.Count; i++)
        {
            var marker = i == 0 ? start : i == vertices.Count - 1 ? end : middle;
            if (marker is not null && Place(marker with { Context = context }, vertices[i], i == 0, strokeWidth) is { } placed)
                markers.Add(placed);
        }
        return markers.Count == 0 ? null : new Group([.. markers]);
    }

    private static Scope? Find(Scope shape, Property<string> property) =>
        shape.Style.Get(property) is { Length: > 0 } address ? shape.FindDefinition(address, "marker") : null;

    private static Node? Place(Scope marker, Vertex vertex, bool isFirst, double strokeWidth)
    {
        var viewport = new Rect(
            0, 0, marker.Measure("markerWidth", Axis.X) ?? DefaultSize, marker.Measure("markerHeight", Axis.Y) ?? DefaultSize);
        var (viewBox, fit) = Viewports.Fit(marker.Element, viewport);
        if (viewport.IsEmpty || viewBox.IsEmpty)
            return null;
        marker = marker with { Viewport = viewBox };
        var placement = Transform.Translate(-fit.Apply(marker.Position("refX", "refY")))
            .Then(Transform.Scale(marker.Element["markerUnits"] == "userSpaceOnUse" ? 1 : strokeWidth))
            .Then(Transform.Rotate(Orientation(marker.Element["orient"], vertex, isFirst)))
            .Then(Transform.Translate(vertex.Position));

        var converter = marker.Converter;
        converter.Budget.Spend(new(Elements: 1), marker.Element);
        var inside = marker.Within(fit.Then(placement));
        var content = converter.Reuse.Convert(marker, variant: null, () => converter.ConvertChildren(inside)
            .Placed(fit, Viewports.ClipsOverflow(marker.Style) ? viewport : null).Node);
        return new Artwork(content, viewport).Placed(placement).Node;
    }

    private static double Orientation(string? orient, Vertex vertex, bool isFirst) => orient switch
    {
        "auto" => vertex.Degrees,
        "auto-start-reverse" => vertex.Degrees + (isFirst ? 180 : 0),
        _ => new Scanner(orient).TryAngle(out var degrees) ? degrees : 0,
    };
}
