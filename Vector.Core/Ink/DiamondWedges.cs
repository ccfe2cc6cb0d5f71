namespace Vector.Core;

/// <summary>Lowers a diamond gradient to four linear ones, each on a quarter of the plane.</summary>
internal static class DiamondWedges
{
    /// <summary>The signs of x and y in each quarter, in the order of drawing.</summary>
    private static readonly Point[] Quarters = [new(-1, -1), new(1, -1), new(-1, 1), new(1, 1)];

    public static Group Lower(Gradient diamond, Area area, RenderContext context)
    {
        if (!diamond.Transform.IsInvertible)
            return Group.Empty;
        var pixel = 1 / diamond.Transform.Then(context.Transform).MinScale;
        var box = area.Path.BoundsUnder(diamond.Transform.Inverse).Inflated(pixel);

        // Opaque wedges reach a pixel under the later ones, so that antialiasing opens no seam. Others would show the overlap.
        var overlap = diamond.IsOpaque ? pixel : 0;
        var wedges = Quarters
            .Select(signs => (Signs: signs, Box: box.Intersect(Quarter(signs, overlap))))
            .Where(wedge => !wedge.Box.IsEmpty)
            .Select(wedge => new Shape(
                new(PathData.Rectangle(wedge.Box).Transformed(diamond.Transform)), Ramp(diamond, wedge.Signs)));
        return new([.. wedges]) { Clip = new(area) };
    }

    private static Rect Quarter(Point signs, double overlap) =>
        Rect.Around(new(signs.X < 0 ? overlap : 0, signs.Y < 0 ? overlap : 0), signs * Rect.Everything.Right);

    private static Paint Ramp(Gradient diamond, Point signs) =>
        (Gradient.Linear(default, signs / 2, diamond.Stops) with { Spread = diamond.Spread }).Transformed(diamond.Transform);
}
