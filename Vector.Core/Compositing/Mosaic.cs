namespace Vector.Core;

/// <summary>Cuts overlapping patches into pieces that do not overlap and look the same.</summary>
internal static class Mosaic
{
    /// <summary>Each cut is a boolean operation on paths, and each piece a shape in the output.</summary>
    private const int MostPieces = 64;

    private const int MostPatches = 64;

    /// <summary>Null if the pieces would be too many, or one gradient shows through another.</summary>
    public static List<Patch>? Of(List<Patch> patches, RenderContext context)
    {
        if (patches.Count == 0)
            return patches;
        var sheet = new Area(PathData.Rectangle(patches.Aggregate(Rect.Nothing, (all, patch) => all.Union(patch.Bounds))));
        return Over(sheet, patches, context)?.FindAll(piece => piece.Paint is not FlatPaint { Color.A: 0 });
    }

    /// <summary>
    /// Pieces that make up <paramref name="area"/>, each with what the patches show there, which may be nothing.
    /// </summary>
    public static List<Patch>? Over(Area area, List<Patch> patches, RenderContext context)
    {
        patches = patches.FindAll(patch => patch.Bounds.Overlaps(area.Path.Bounds));
        var lowestSeen = Math.Max(0, patches.FindLastIndex(patch => patch.Paint.IsOpaque && patch.Area.IsRectangleAround(area)));
        if (patches.Count - lowestSeen > MostPatches)
            return null;
        var whole = Polygons.Of(area, Polygons.ToleranceFor(area.Path.Bounds, context.Transform.MaxScale));
        List<Piece>? pieces = [new(whole, Color.Transparent)];
        foreach (var patch in patches[lowestSeen..])
        {
            pieces = Cut(pieces, new(Polygons.Of(patch.Area, whole.Tolerance), patch.Paint));
            if (pieces is not { Count: <= MostPieces })
                return null;
        }
        var byPaint = pieces.GroupBy(piece => piece.Paint, piece => piece.Polygons).ToList();
        return byPaint.ConvertAll(
            same => new Patch(byPaint.Count == 1 ? area : new(Polygons.Union(same, whole.Tolerance).ToLines()), same.Key));
    }

    /// <summary>One paint that mixes two at each point; null unless at least one is flat.</summary>
    public static Paint? Mix(Paint below, Paint above, Func<Color, Color, Color> mix) => (below, above) switch
    {
        (FlatPaint flat, _) => above.Repainted(color => mix(flat.Color, color)),
        (_, FlatPaint flat) => below.Repainted(color => mix(color, flat.Color)),
        _ => null,
    };

    private static List<Piece>? Cut(List<Piece> pieces, Piece layer)
    {
        List<Piece> cut = [];
        foreach (var piece in pieces)
        {
            cut.Add(piece with { Polygons = piece.Polygons.Subtract(layer.Polygons) });
            if (piece.Polygons.Intersect(layer.Polygons) is not { IsEmpty: false } covered)
                continue;
            var hides = layer.Paint.IsOpaque || piece.Paint is FlatPaint { Color.A: 0 };
            if ((hides ? layer.Paint : Mix(piece.Paint, layer.Paint, (below, above) => above.Over(below))) is not { } paint)
                return null;
            cut.Add(new(covered, paint));
        }
        return cut.FindAll(piece => !piece.Polygons.IsEmpty);
    }

    private sealed record Piece(Polygons Polygons, Paint Paint);
}
