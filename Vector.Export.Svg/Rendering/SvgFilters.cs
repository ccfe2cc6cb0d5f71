using System.Globalization;
using System.Text;
using Vector.Core;

namespace Vector.Export.Svg;

/// <summary>Writes a filter's graph: its region, and each step's inputs, result and subregion.</summary>
internal static class SvgFilters
{
    /// <summary>The <c>filter</c> element for content within <paramref name="source"/>.</summary>
    public static SvgElement Define(Filter filter, Rect source, RenderContext context)
    {
        var region = RegionOf(filter, source, context);
        var hasSubregions =
            filter.Steps.Any(step => !step.Subregion.Contains(region) || step.Effect is TileEffect or PictureEffect);
        List<SvgElement> primitives = [];
        foreach (var (index, step) in filter.Steps.Index())
        {
            // SVG's default subregion follows the inputs', and ours is the whole region.
            var subregion = step.Subregion.Intersect(region) is { IsEmpty: false } box ? box : default;
            var parts = step.Effect is PictureEffect picture
                ? [Picture(picture.Content, subregion, context)]
                : SvgPrimitives.For(step.Effect, [.. step.Inputs.Select(NameOf)]);
            parts[^1] = parts[^1].With("result", index < filter.Steps.Count - 1 ? NameOf(new(index)) : null);
            primitives.AddRange(parts.Select(part => (hasSubregions && !part.Has("width") ? part.With(subregion) : part)
                .With("color-interpolation-filters", step.IsLinear ? "linearRGB" : null)));
        }
        return new SvgElement("filter", [.. primitives])
            .With("filterUnits", "userSpaceOnUse").With(region).With("color-interpolation-filters", "sRGB");
    }

    /// <summary>
    /// SVG needs a finite region. For a filter that has none, it is what is painted, or failing that what is seen.
    /// </summary>
    private static Rect RegionOf(Filter filter, Rect source, RenderContext context)
    {
        if (IsBounded(filter.Region))
            return filter.Region;
        var painted = filter.InkOfSteps(source).Aggregate(source, (all, ink) => all.Union(ink));
        var visible = context.Transform.Inverse.Apply(context.Visible);
        var (read, made) = filter.Needs(visible);
        var needed = made.Aggregate(read, (all, part) => all.Union(part));
        return (IsBounded(painted) ? painted : IsBounded(needed) ? needed : visible).Inflated(1 / context.Transform.MinScale);
    }

    private static bool IsBounded(Rect box) => box.LongerSide < Rect.Everything.Right / 2;

    private static string NameOf(FilterInput input) =>
        input == FilterInput.Source ? "SourceGraphic"
        : input == FilterInput.SourceAlpha ? "SourceAlpha"
        : string.Create(CultureInfo.InvariantCulture, $"r{input.Step}");

    private static SvgElement Picture(Node content, Rect box, RenderContext context) => new SvgElement("feImage")
        .With("preserveAspectRatio", "none").With("xlink:href", box.IsEmpty ? null : Embedded(content, box, context));

    /// <summary>Artwork as a file of its own, because Firefox's <c>feImage</c> cannot refer to an element.</summary>
    private static string Embedded(Node content, Rect box, RenderContext context)
    {
        var scale = context.Transform.MaxScale;
        var picture = new Document(box.Width, box.Height, content) { Origin = box.TopLeft, Background = Color.Transparent };
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        SvgPage.Write(picture.ScaledToFit(box.Width * scale, null), text, context);
        var markup = text.ToString();
        if (!markup.Contains("<image", StringComparison.Ordinal))
            return SvgSyntax.DataAddress("image/svg+xml", Encoding.UTF8.GetBytes(markup));

        // Chromium does not wait for a bitmap inside an embedded file, so artwork that has one becomes one.
        var fitted = picture.ScaledToFit(box.Width * scale * Rasterizer.ShrinkToFit(box.Width * scale, box.Height * scale), null);
        return SvgSyntax.DataAddress("image/png", PngExporter.Render(fitted, context.Log, context.Cancellation).ToPng());
    }
}
