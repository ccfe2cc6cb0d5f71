namespace Vector.Core;

/// <summary>Lowers a pattern to copies of its tile, or to a tiled bitmap where the copies would be too many.</summary>
internal static class PatternTiles
{
    /// <summary>Each copy is an object that the player masks and draws on every frame.</summary>
    private const int MostCopies = 400;

    private const int MostCopiesWithoutBitmaps = 10_000;

    public static Node Lower(Pattern pattern, Area area, RenderContext context)
    {
        if (pattern.Tile.IsEmpty || !pattern.Transform.IsInvertible)
            return Group.Empty;
        var toCells = Transform.Onto(pattern.Tile).Then(pattern.Transform).Inverse;
        var cells = area.Path.BoundsUnder(toCells).Intersect(context.Transform.Inverse.Then(toCells).Apply(context.Visible));
        if (cells.IsEmpty)
            return Group.Empty;

        cells = cells.Inflated(-1e-6).RoundedOut();
        if (cells.Width * cells.Height <= (context.AllowsBitmaps ? MostCopies : MostCopiesWithoutBitmaps))
            return new Group(Copies(pattern, cells)) { Clip = new(area), Opacity = pattern.Opacity };

        var tile = AsBitmap(pattern, context);
        if (!context.AllowsBitmaps)
        {
            context.WarnOfApproximation("its pattern repeats too often for vectors", "the pattern's mean colour");
            return new Shape(area, tile.Bitmap.MeanColor().Faded(pattern.Opacity));
        }
        context.WarnOfBitmap("its pattern repeats too often for vectors");
        return new Shape(area, tile);
    }

    /// <summary>One tile as a repeating bitmap, at the context's bitmap resolution.</summary>
    public static BitmapPaint AsBitmap(Pattern pattern, RenderContext context)
    {
        var toStage = pattern.Transform.Then(context.Transform);
        var width = toStage.ApplyToOffset(new(pattern.Tile.Width, 0)).Length * context.Options.BitmapScale;
        var height = toStage.ApplyToOffset(new(0, pattern.Tile.Height)).Length * context.Options.BitmapScale;
        var shrink = Rasterizer.ShrinkToFit(width, height);
        var pixels = new Rect(0, 0, Math.Max(1, Math.Round(width * shrink)), Math.Max(1, Math.Round(height * shrink)));
        var toPixels = Transform.Onto(pattern.Tile).Inverse.Then(Transform.Onto(pixels));
        var bitmap = Rasterizer.Render(pattern.Content, toPixels, (int)pixels.Width, (int)pixels.Height, context);
        return new(bitmap, toPixels.Inverse.Then(pattern.Transform)) { Tiling = Tiling.Tiled, Opacity = pattern.Opacity };
    }

    private static Group Copies(Pattern pattern, Rect cells)
    {
        var tile = new Group(pattern.Content) { Clip = new(PathData.Rectangle(pattern.Tile)) };
        List<Node> copies = [];
        for (var row = 0; row < cells.Height; row++)
        {
            for (var column = 0; column < cells.Width; column++)
            {
                var offset = new Point((cells.Left + column) * pattern.Tile.Width, (cells.Top + row) * pattern.Tile.Height);
                copies.Add(new Group(tile) { Transform = Transform.Translate(offset) });
            }
        }
        return new Group([.. copies]) { Transform = pattern.Transform };
    }
}
