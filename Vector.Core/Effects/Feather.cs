namespace Vector.Core;

/// <summary>Content that fades away towards its outline.</summary>
/// <param name="Content">What fades.</param>
/// <param name="Width">How far inside the outline the fading starts.</param>
public sealed record Feather(Node Content, double Width) : Effect(Content), ILowerable
{
    Node ILowerable.Lower(RenderContext context)
    {
        if (!(Width > 0))
            return Content;
        if (Content is Group { Children: [var only], HasEffects: false, Transform: (1, 0, 0, 1, _, _) } holder)
            return holder with { Children = [new Feather(only, Width)] };
        var core = new Shape(Silhouette.Of(Content, context).Polygons.Offset(-Width / 2, LineJoin.Round).ToPath());
        var blur = new Filter(BlurEffect.Spanning(Width));

        // One colour needs no mask, and a blur alone is native in more formats.
        return Content is Shape { Fill: FlatPaint, Stroke: null } plain
            ? new Group(plain with { Path = core.Path }) { Filter = blur }
            : new Group(Content) { Mask = new(new Group(core with { Fill = Color.White }) { Filter = blur }) };
    }
}
