using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Converts patterns.</summary>
internal static class Patterns
{
    /// <summary>The pattern laid over <paramref name="box"/>; <paramref name="fallback"/> if its tile is empty.</summary>
    public static Paint? Convert(Scope definition, Rect box, Paint? fallback)
    {
        var template = new Template(definition, "pattern");
        var units = Units.Choose(template.Attribute("patternUnits"), boxByDefault: true, definition, box);
        var region = units.Region(template.Attribute);
        if (region.IsEmpty || template.First(element => element.Children.Count > 0) is not { } owner)
            return fallback;

        var tile = new Rect(0, 0, region.Width, region.Height);
        var toTile = ContentTransform(template, tile, box);
        var toUser = Transform.Translate(region.TopLeft)
            .Then(Transforms.Of(template.Attribute("patternTransform"), definition, definition.Viewport));
        var (converter, inside) = (definition.Converter, owner.Within(toTile.Then(toUser)));
        var content = converter.Reuse.Convert(owner, variant: null, () => converter.ConvertChildren(inside).Node);
        return toUser.IsInvertible && new Artwork(content, tile).Placed(toTile).Node is { } placed
            ? new Pattern(placed, tile, toUser)
            : null;
    }

    private static Transform ContentTransform(Template template, Rect tile, Rect box)
    {
        if (AspectRatio.ParseViewBox(template.Attribute("viewBox")) is { } viewBox)
            return AspectRatio.Parse(template.Attribute("preserveAspectRatio")).Fit(viewBox, tile);
        return template.Attribute("patternContentUnits") == "objectBoundingBox"
            ? Transform.Scale(box.Width, box.Height)
            : Transform.Identity;
    }
}
