namespace Vector.Core;

/// <summary>
/// Fills that meet without gaps or overlaps, with each border between two of them held once.
/// The borders of every fill close up into loops.
/// </summary>
/// <param name="Unit">The length of one step of the grid on which the borders lie.</param>
/// <param name="Fills">Flat colours and gradients, in the map's own space rather than the grid's.</param>
/// <param name="Strokes">Drawn over all the fills.</param>
/// <param name="Borders">In any order and either direction.</param>
internal sealed record PlanarMap(double Unit, ValueList<Paint> Fills, ValueList<Stroke> Strokes, ValueList<Border> Borders)
    : Node, ILowerable
{
    Node ILowerable.Lower(RenderContext context) => new Group(this.FillShapes(context.Transform.MinScale), this.LineShapes());

    internal override Rect BoundsUnder(Transform transform)
    {
        var bounds = Rect.Nothing;
        foreach (var border in Borders.Span)
        {
            foreach (var point in border.Points.Span)
                bounds = bounds.Including(point.ToPoint() * Unit);
        }
        return transform.Apply(bounds.Inflated(Strokes.Select(stroke => stroke.Reach).DefaultIfEmpty().Max()));
    }
}
