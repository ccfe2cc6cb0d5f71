using System.Runtime.CompilerServices;

namespace Vector.Export.Flash;

/// <summary>
/// Draws a planar map as one shape, in which each border is written once, with a fill on each side and its line.
/// </summary>
internal sealed class MapPainter(FlashRenderRegion region, GradientPainter gradients)
{
    /// <summary>A backdrop is the same object in every frame, and is encoded only for the first.</summary>
    private readonly ConditionalWeakTable<PlanarMap, Encoding> encodings = [];

    public bool TryDraw(Node node)
    {
        if (node is not PlanarMap map)
            return false;
        var (transform, hasOwnLines) = (region.Current.Transform, map.Strokes.All(IsNative));
        if (!encodings.TryGetValue(map, out var encoding) || encoding.HasOwnLines != hasOwnLines)
        {
            if (Encode(map, hasOwnLines) is not { } fresh)
                return false;
            encodings.AddOrUpdate(map, encoding = fresh);
        }

        foreach (var shape in encoding.Shapes)
            region.Add(shape.Place(region.Records).Transformed(Transform.Translate(encoding.Origin).Then(transform)));
        if (!hasOwnLines)
            region.Draw(map.LineShapes());
        else if (map.Strokes.Count > 0)
            region.Scope.NoteStroke(map.Strokes.Min(stroke => stroke.Width) * transform.MinScale);
        return true;
    }

    private bool IsNative(Stroke stroke) =>
        stroke is { Paint: FlatPaint { IsOpaque: true }, Cap: LineCap.Round, Join: LineJoin.Round, IsDashed: false }
        && stroke.Width * region.Current.Transform.MinScale * region.Scope.LeastZoom >= StrokePainter.ThinnestWidth;

    /// <summary>Null if some fill needs more than one style.</summary>
    private Encoding? Encode(PlanarMap map, bool hasOwnLines)
    {
        // Moves are absolute, and shortest around the middle.
        var middle = Edge.Snap(map.Bounds.Center / map.Unit);
        var toShape = Transform.Translate(-middle * map.Unit);
        var bounds = toShape.Apply(map.Bounds);
        using var attributes = region.Push(region.Current with { Transform = toShape });
        List<SwfFill> fills = [.. map.Fills.Select(fill => StyleOf(fill, bounds)?.ToSwf(map.Unit, [])).OfType<SwfFill>()];
        if (fills.Count < map.Fills.Count)
            return null;

        SwfList<SwfLineStyle> lines = hasOwnLines ? [.. map.Strokes.Select(stroke => LineOf(stroke).ToSwf(map.Unit, []))] : [];
        var declared = Transform.Scale(1 / map.Unit).Apply(bounds.RoundedOut()).ToSwf();
        var layers = MapEdges.Layers(map.Borders, middle, fills, lines);
        return new(
            [.. layers.Select(layer => new EncodedShape(new(declared, [layer]), map.Unit, bounds))],
            middle * map.Unit,
            hasOwnLines);
    }

    private FlashFill? StyleOf(Paint paint, Rect bounds) => paint switch
    {
        FlatPaint flat => new SolidFill(flat.Color),
        Gradient gradient => gradients.StyleFor(gradient, bounds),
        _ => null,
    };

    private static FlashLine LineOf(Stroke stroke) =>
        new(new SolidFill(((FlatPaint)stroke.Paint).Color), stroke.Width, stroke.Cap, stroke.Join, MiterLimit: 0);

    /// <summary>A map's shapes, whose own origin lies at <paramref name="Origin"/> in the map.</summary>
    private sealed record Encoding(EncodedShape[] Shapes, Point Origin, bool HasOwnLines);
}
