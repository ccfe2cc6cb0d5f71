using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Converts <c>image</c> elements, whose pictures are bitmaps or other SVG drawings.</summary>
internal static class Images
{
    public static Artwork Convert(Scope scope)
    {
        if (Load(scope) is not var (picture, size))
            return Artwork.None;
        var (width, height) = (Outlines.Measure(scope, "width", Axis.X), Outlines.Measure(scope, "height", Axis.Y));
        width ??= height * size.Width / size.Height ?? size.Width;
        height ??= width * size.Height / size.Width;
        var box = Rect.FromSize(
            Outlines.Measure(scope, "x", Axis.X) ?? 0, Outlines.Measure(scope, "y", Axis.Y) ?? 0, width.Value, height.Value);
        return box.IsEmpty ? Artwork.None : new(scope.Style.IsVisible ? Fit(scope, picture, size, box) : null, box);
    }

    /// <summary>The picture that the element refers to, fitted into <paramref name="box"/> as its attributes say.</summary>
    public static Node? Convert(Scope scope, Rect box) =>
        Load(scope) is var (picture, size) ? Fit(scope, picture, size, box) : null;

    private static Node? Fit(Scope scope, Node picture, Rect size, Rect box)
    {
        var ratio = AspectRatio.Parse(scope.Element["preserveAspectRatio"]);
        var fit = ratio.Fit(size, box);
        return picture is Image image && !ratio.Slices
            ? image with { Box = fit.Apply(size) }
            : new Artwork(picture, size).Placed(fit, ratio.Slices ? box : null).Node;
    }

    private static (Node Picture, Rect Size)? Load(Scope scope)
    {
        if (scope.Element.Href is not { Length: > 0 } address)
            return null;
        var isSmooth = scope.Style.Get(Properties.ImageRendering) is not ("optimizeSpeed" or "pixelated" or "crisp-edges");
        return scope.Session.Resources.ReadPicture(address, scope.Document.Folder, scope.Element) switch
        {
            Bitmap bitmap => (new Image(bitmap, bitmap.Bounds) { IsSmooth = isSmooth }, bitmap.Bounds),
            SvgDocument svg when Draw(svg, scope.Converter) is { Clip.Areas: [var page] } drawing => (drawing, page.Path.Bounds),
            _ => null,
        };
    }

    private static Group? Draw(SvgDocument svg, Converter converter) =>
        converter.Reuse.Convert(new(converter, svg, svg.Root, converter.StyleWhereItStands(svg.Root)), variant: svg, () =>
            Stage.SizeOf(svg, converter) is { IsEmpty: false } size
                ? new Group(Stage.Layers(svg, converter, size)) { Clip = new(PathData.Rectangle(size)) }
                : null);
}
