using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Converts the outermost <c>svg</c> element, which says how large the drawing is.</summary>
internal static class Stage
{
    /// <summary>What percentages refer to while a drawing that gives no size is measured.</summary>
    public static Rect DefaultSize { get; } = new(0, 0, 100, 100);

    /// <summary>
    /// The size that the drawing declares; failing that, one that reaches from the origin to the end of its ink.
    /// </summary>
    public static Rect SizeOf(SvgDocument svg, Converter converter)
    {
        var style = converter.StyleWhereItStands(svg.Root);
        if (DeclaredSize(svg.Root, style) is { } declared)
            return declared;
        var ink = InkBounds(new Group(Layers(svg, converter, DefaultSize)), Transform.Identity);
        return new(
            0, 0, Side(svg.Root["width"], style) ?? Reach(ink.Right), Side(svg.Root["height"], style) ?? Reach(ink.Bottom));

        static double Reach(double edge) => edge is > 0 and < float.MaxValue ? edge : DefaultSize.Width;
    }

    /// <summary>The size from the width, height and view box, where those settle it.</summary>
    public static Rect? DeclaredSize(SvgElement root, Style style)
    {
        var (width, height) = (Side(root["width"], style), Side(root["height"], style));
        if (AspectRatio.ParseViewBox(root["viewBox"]) is { IsEmpty: false } viewBox)
        {
            width ??= height * viewBox.Width / viewBox.Height ?? viewBox.Width;
            height ??= width * viewBox.Height / viewBox.Width;
        }
        return width is { } right && height is { } bottom ? new(0, 0, right, bottom) : null;
    }

    /// <summary>The drawing fitted into a viewport, from bottom to top.</summary>
    public static ValueList<Node> Layers(SvgDocument svg, Converter converter, Rect viewport)
    {
        converter.Reuse.Rehearse ??= () => Layers(svg, new(converter.Session) { Reuse = { IsRehearsal = true } }, viewport);
        var (viewBox, fit) = Viewports.Fit(svg.Root, viewport);
        var scope = new Scope(converter, svg, svg.Root, converter.StyleWhereItStands(svg.Root))
        {
            Viewport = viewBox,
            StageSize = viewport,
        };
        fit = fit.Then(Transforms.Of(scope.Style.Get(Properties.Transform), scope, viewport, defaultOrigin: viewport.Center));
        if (!fit.IsInvertible || !Conditions.IsDisplayed(scope))
            return [];

        List<Node> layers = [];
        if (scope.Style.Get(Properties.BackgroundColor).In(scope.Style) is { A: > 0 } background)
            layers.Add(new Shape(PathData.Rectangle(viewport)) { Fill = background });
        if (converter.Convert(scope.Within(fit), converter.ConvertChildren).Node is { } content)
            layers.AddRange(OnStage(content with { Source = default }, fit));
        return [.. layers];
    }

    /// <summary>As in a browser, blend modes mix with the drawing alone and not with the colour behind it.</summary>
    private static ValueList<Node> OnStage(Node content, Transform fit)
    {
        var group = Effects.AsPlainGroup(content) with { Transform = fit, IsIsolated = content.BlendsWithBackdrop() };
        return fit.IsIdentity && !group.IsIsolated ? group.Children : [group];
    }

    /// <summary>Unlike a node's own bounds, these leave no room for miters that are not there.</summary>
    private static Rect InkBounds(Node node, Transform transform) => node switch
    {
        Shape { Stroke: { } stroke } shape => shape.Path.BoundsUnder(transform)
            .Union((stroke with { Dashes = [] }).Outline(shape.Path, scale: 1).Path.BoundsUnder(transform)),
        Group { HasEffects: false } group =>
            group.Children.Aggregate(
                Rect.Nothing, (bounds, child) => bounds.Union(InkBounds(child, group.Transform.Then(transform)))),
        _ => node.BoundsUnder(transform),
    };

    /// <summary>A side in pixels; null if it is missing, invalid, or relative to a page that is not there.</summary>
    private static double? Side(string? attribute, Style style) =>
        Length.Parse(attribute)?.InFontOf(style) is { Unit: LengthUnit.Pixel } side ? side.Value : null;
}
