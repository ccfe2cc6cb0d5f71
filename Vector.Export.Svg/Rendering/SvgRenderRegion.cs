using Vector.Core;

namespace Vector.Export.Svg;

/// <summary>
/// Turns a tree into SVG elements. Each effect is a wrapper of its own; <see cref="SvgWriter"/> folds them together.
/// </summary>
internal sealed class SvgRenderRegion : RenderRegion
{
    private readonly SvgCatalog catalog;
    private readonly SvgPaints paints;
    private readonly Dictionary<(object Ink, double ZoomStep), List<SvgElement>> lowered = [];
    private List<SvgElement> drawn = [];

    public SvgRenderRegion(SvgCatalog catalog, RenderContext context)
        : base(context) => (this.catalog, paints) = (catalog, new(catalog, this));

    /// <summary>The elements that show <paramref name="node"/> under the current attributes.</summary>
    public List<SvgElement> Render(Node node)
    {
        var outer = drawn;
        var inner = drawn = [];
        Draw(node);
        drawn = outer;
        return inner;
    }

    protected override bool TryDraw(Node node)
    {
        if (node.Name is { } name)
            Wrap(new("g") { Name = name, Stage = SvgStage.Name }, node with { Name = null });
        else if (node.Link is { } link)
            DrawLinked(link, node with { Link = null });
        else if (node is Group { Transform: { IsIdentity: false, IsInvertible: true } transform } group)
            DrawTransformed(transform, group with { Transform = Transform.Identity });
        else if (node is Text text)
            DrawText(text);
        else if (node is Effect and ILowerable effect)
            DrawLoweredOnce(node, node.Bounds, () => effect.Lower(Current));
        else
            return false;
        return true;
    }

    protected override bool TryFill(Area area, Paint paint)
    {
        if (paint is BitmapPaint { Tiling: Tiling.Single } picture)
            DrawPicture(area, picture);
        else if (paint is Gradient { Shape: GradientShape.Diamond } diamond)
            DrawDiamond(area, diamond);
        else if (paint is TransparentPaint transparent)
            DrawThroughMask(area, transparent);
        else if (paints.Fill(paint, area.Rule) is { } style)
            Add(style with { Children = [PathOf(area.Path)] });
        else
            DrawLoweredOnce((area, paint), area.Path.Bounds, () => paint.Lower(area, Current));
        return true;
    }

    protected override bool TryStroke(PathData path, Stroke stroke)
    {
        // A stroke joins the fill of the same path that was drawn just before it.
        var line = PathOf(path);
        var filled = drawn is [.., { Stage: SvgStage.Paint } last] && last.Children[0] == line && !last.Has("stroke")
            ? last
            : null;
        if (paints.Stroke(stroke, filled ?? SvgPaints.Unfilled with { Children = [line] }) is not { } stroked)
            return false;
        if (filled is not null)
            drawn.RemoveAt(drawn.Count - 1);
        Add(stroked);
        return true;
    }

    protected override void DrawClipped(Clip clip, Group content) => Wrap(Clipper(clip), content);

    protected override bool TryFilter(Filter filter, Group content)
    {
        var definition = SvgFilters.Define(filter, content.Bounds, Current);
        var filtered = SvgElement.Wrapper(SvgStage.Filter).With("filter", catalog.Define(definition));
        using var attributes = Push(Current.Beneath(filter));

        // A filter may paint by itself, but browsers can skip that of an empty group.
        var blank = SvgPaints.Unfilled with { Children = [PathOf(PathData.Rectangle(new(0, 0, 1, 1)))] };
        Add(filtered with { Children = [.. Render(content).DefaultIfEmpty(blank)] });
        return true;
    }

    protected override bool TryMask(Mask mask, Group content)
    {
        var box = content.Bounds.Intersect(mask.Content.Bounds);
        if (box.IsEmpty)
            return true;

        // Inkscape knows only luminance masks.
        var whiten = new ColorTransform(new(0, 255), new(0, 255), new(0, 255), new(1));
        var picture = mask.Kind == MaskKind.Luminance ? mask.Content : new Group(mask.Content) { ColorTransform = whiten };
        var definition = new SvgElement("mask", [.. Render(picture)]).With("maskUnits", "userSpaceOnUse").With(WithMargin(box));
        Wrap(SvgElement.Wrapper(SvgStage.Mask).With("mask", catalog.Define(definition)), content);
        return true;
    }

    protected override bool TryTint(ColorTransform tint, Group content)
    {
        if (tint is { IsFade: true, Alpha.Multiply: <= 1 })
            Wrap(SvgElement.Wrapper(SvgStage.Opacity).With("opacity", SvgSyntax.Opacity(tint.Alpha.Multiply)), content);
        else
            Draw(new Group(content) { Filter = new(ColorMatrixEffect.From(tint)) { Region = WithMargin(content.Bounds) } });
        return true;
    }

    protected override bool TryBlend(BlendMode mode, Group content)
    {
        Wrap(SvgElement.Wrapper(SvgStage.Style).With("style", $"mix-blend-mode:{mode.Keyword()}"), content);
        return true;
    }

    protected override void DrawIsolated(Group content)
    {
        if (content.BlendsWithBackdrop())
            Wrap(SvgElement.Wrapper(SvgStage.Style).With("style", "isolation:isolate"), content);
        else
            Draw(content);
    }

    private void DrawLinked(Link link, Node content)
    {
        if (link.Objection() is null)
        {
            Wrap(new SvgElement("a").With("xlink:href", link.Address).With("target", link.Target), content);
            return;
        }
        Current.Warn("link", "lost its link, which must be an http, https, mailto, tel or relative address");
        Draw(content);
    }

    private void DrawTransformed(Transform transform, Group content)
    {
        var inner = transform.Then(Current.Transform);
        if (!inner.IsInvertible)
            return;
        using var attributes = Push(Current with { Transform = inner });
        Wrap(SvgElement.Wrapper(SvgStage.Transform).With("transform", transform), content);
    }

    private void DrawText(Text text)
    {
        foreach (var run in text.Runs)
        {
            if (SvgGlyphs.SharedColor(run) is { } color && paints.Fill(color, FillRule.NonZero) is { } style)
                Add(style with { Children = [SvgGlyphs.Place(run, catalog, Current.Transform.MaxScale)] });
            else
                Draw(run.ToShape());
        }
    }

    /// <summary>
    /// Lowering makes bitmaps anew for each place, so ink that is wholly seen is kept for other places of about its size.
    /// </summary>
    private void DrawLoweredOnce(object ink, Rect bounds, Func<Node> lower)
    {
        var key = (ink, Math.Round(2 * Math.Log2(Current.Transform.MaxScale)));
        var elements = lowered.GetValueOrDefault(key) ?? Render(lower());
        if (Current.Visible.Contains(Current.Transform.Apply(bounds)))
            lowered[key] = elements;
        drawn.AddRange(elements);
    }

    private void DrawPicture(Area area, BitmapPaint picture)
    {
        if (!picture.Transform.IsInvertible)
            return;
        var image = SvgElement.Wrapper(SvgStage.Transform, paints.Image(picture)).With("transform", picture.Transform);
        var frame = PathData.Rectangle(picture.Bitmap.Bounds).Transformed(picture.Transform);
        Add(PathOf(area.Path) == PathOf(frame) ? image : Clipper(new(area)) with { Children = [image] });
    }

    /// <summary>Without antialiasing the wedges meet exactly. Their clip keeps the outline smooth.</summary>
    private void DrawDiamond(Area area, Gradient diamond) =>
        Wrap(new SvgElement("g").With("shape-rendering", "crispEdges"), DiamondWedges.Lower(diamond, area, Current));

    private void DrawThroughMask(Area area, TransparentPaint paint)
    {
        var white = paint.Alpha.Recolored(level => Color.White with { A = level.A });
        var sheet = new Shape(PathData.Rectangle(WithMargin(area.Path.Bounds))) { Fill = white ?? paint.Alpha };
        Draw(new Group(new Shape(area, paint.Ink)) { Mask = new(sheet, white is null ? MaskKind.Alpha : MaskKind.Luminance) });
    }

    private SvgElement Clipper(Clip clip)
    {
        var areas = clip.Areas.Select(area => SvgElement.Wrapper(SvgStage.Paint, PathOf(area.Path))
            .With("clip-rule", area.Rule == FillRule.EvenOdd ? "evenodd" : null));
        return SvgElement.Wrapper(SvgStage.Clip).With("clip-path", catalog.Define(new("clipPath", [.. areas])));
    }

    private SvgElement PathOf(PathData path) => catalog.Path(path, Current.Transform.MaxScale);

    /// <summary>The box with room for antialiased edges.</summary>
    private Rect WithMargin(Rect box) => box.Inflated(1 / Current.Transform.MinScale);

    private void Wrap(SvgElement wrapper, Node content)
    {
        if (Render(content) is { Count: > 0 } children)
            Add(wrapper with { Children = [.. children] });
    }

    private void Add(SvgElement element) => drawn.Add(catalog.Intern(element));
}
