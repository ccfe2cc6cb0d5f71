namespace Vector.Core;

/// <summary>One painted area of a silhouette.</summary>
/// <param name="Polygons">What is seen of it.</param>
/// <param name="Curves">Its own outline, which may reach further if it is clipped.</param>
/// <param name="Paint">What colours it.</param>
internal sealed record SilhouettePart(Polygons Polygons, PathData Curves, Paint Paint);

/// <summary>All the area that a node paints, however faintly, in the space of the node's parent.</summary>
internal sealed record Silhouette(IReadOnlyList<SilhouettePart> Parts, Polygons Polygons)
{
    public bool IsOpaque => Parts.All(part => part.Paint.IsOpaque);

    public static Silhouette Of(Node node, RenderContext context) =>
        Of(node, Polygons.ToleranceFor(node.Bounds, context.Transform.MaxScale), context);

    /// <summary>
    /// The edge, to be filled by the even-odd rule. Where the node's own curves will do they are kept, because a player draws
    /// equal curves on exactly the same pixels.
    /// </summary>
    public PathData Outline()
    {
        var own = Parts.Aggregate(new PathBuilder(), (builder, part) => builder.Add(part.Curves)).Build();
        return Polygons.Of(new Area(own, FillRule.EvenOdd), Polygons.Tolerance).CoversSameAs(Polygons) ? own : Polygons.ToPath();
    }

    /// <summary>
    /// The parts that reach the edge, from the bottom up; or all of them, where testing so many would take too long.
    /// </summary>
    public IEnumerable<SilhouettePart> PartsOnOutline()
    {
        const int MostToTest = 200;
        if (Parts.Count > MostToTest)
            return Parts;
        var interior = Polygons.Offset(-Polygons.Tolerance, LineJoin.Bevel);
        return Parts.Where(part => !part.Polygons.Subtract(interior).IsEmpty);
    }

    private static Silhouette Of(Node node, double tolerance, RenderContext context)
    {
        var region = new SilhouetteRegion(tolerance, context with { Transform = Transform.Identity, Visible = Rect.Everything });
        region.Draw(node);
        return new(region.Parts, Polygons.Union(region.Parts.Select(part => part.Polygons), tolerance));
    }

    /// <summary>
    /// Collects the fills to which the walk lowers text, images and strokes, and passes over what only changes colours.
    /// </summary>
    private sealed class SilhouetteRegion(double tolerance, RenderContext context) : RenderRegion(context)
    {
        private Polygons? clipping;

        public List<SilhouettePart> Parts { get; } = [];

        protected override bool TryDraw(Node node)
        {
            if (node is Bevel { IsOuter: true, Width: > 0 } bevel)
                AddOuterBevel(bevel);
            else if (node is Effect effect and not Transparency)
                Draw(effect.Content);
            else if (node is Group { HasEffects: true, Opacity: > 0 } group && Plain(group) is var plain && plain != group)
                Draw(plain);
            else
                return false;
            return true;
        }

        protected override bool TryFill(Area area, Paint paint)
        {
            if (paint is FlatPaint { Color.A: 0 })
                return true;
            var placed = area.Transformed(Current.Transform);
            var polygons = Polygons.Of(placed, tolerance);
            Parts.Add(new(clipping?.Intersect(polygons) ?? polygons, placed.Path, paint.Transformed(Current.Transform)));
            return true;
        }

        protected override void DrawClipped(Clip clip, Group content)
        {
            var outer = clipping;
            var areas = clip.Areas.Select(area => Polygons.Of(area.Transformed(Current.Transform), tolerance));
            var inside = Polygons.Union(areas, tolerance);
            clipping = outer?.Intersect(inside) ?? inside;
            Draw(content);
            clipping = outer;
        }

        private static Group Plain(Group group) => new(group.Children) { Transform = group.Transform, Clip = group.Clip };

        private void AddOuterBevel(Bevel bevel)
        {
            var face = Of(bevel.Content, tolerance / Current.Transform.MaxScale, Current);
            if (face.Parts is [.., var top])
                TryFill(new(face.Polygons.Offset(bevel.Width, bevel.Join).ToPath()), bevel.Fill ?? top.Paint);
        }
    }
}
