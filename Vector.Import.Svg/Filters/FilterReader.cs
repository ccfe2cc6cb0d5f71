using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads a <c>filter</c> element for one object: its region, and how its primitives feed one another.</summary>
internal sealed class FilterReader
{
    private readonly Units units;
    private readonly Rect region;
    private readonly List<FilterStep> steps = [];
    private readonly Dictionary<string, FilterInput> results = [];

    private FilterReader(Units units, Rect region) => (this.units, this.region) = (units, region);

    private FilterInput Previous => steps.Count == 0 ? FilterInput.Source : new(steps.Count - 1);

    /// <summary>The filter for an object with the given bounding box. It has no steps if it would draw nothing.</summary>
    public static Filter Read(Scope definition, Rect box)
    {
        var template = new Template(definition, "filter");
        var region =
            Units.Choose(template.Attribute("filterUnits"), boxByDefault: true, definition, box).EffectRegion(template.Attribute);
        var units = Units.Choose(template.Attribute("primitiveUnits"), boxByDefault: false, definition, box);
        if (region.IsEmpty || !units.AreUsable || template.First(element => element.Children.Any(IsPrimitive)) is not { } holder)
            return new();

        var reader = new FilterReader(units, region);
        foreach (var element in holder.Element.Children.Where(IsPrimitive))
            reader.Add(new(holder.Enter(element), units));
        return new([.. reader.steps]) { Region = region };
    }

    private static bool IsPrimitive(SvgElement element) => element.Name.StartsWith("fe", StringComparison.Ordinal);

    private void Add(Primitive primitive)
    {
        FilterInput[] inputs = [.. InputNames(primitive.Scope.Element).Select(name => Input(name, primitive) ?? Previous)];
        var subregion = Subregion(primitive, inputs);
        var effect = primitive.Name == "feTile" ? new TileEffect(BoundsOf(inputs[0])) : EffectReader.Read(primitive, subregion);
        if (effect is null)
            return;
        var mixesColors = effect is not (FloodEffect or PictureEffect or OffsetEffect or TileEffect);
        steps.Add(new(effect, effect is FloodEffect ? [] : [.. inputs])
        {
            Subregion = subregion == region ? Rect.Everything : subregion,
            IsLinear = mixesColors && primitive.Scope.Style.Get(Properties.ColorInterpolationFilters) == "linearRGB",
        });
        if (primitive["result"] is { Length: > 0 } name)
            results[name] = Previous;
    }

    private static IEnumerable<string?> InputNames(SvgElement element) => element.Name switch
    {
        "feFlood" or "feImage" or "feTurbulence" => [],
        "feBlend" or "feComposite" or "feDisplacementMap" => [element["in"], element["in2"]],
        "feMerge" => element.Children.Where(child => child.Name == "feMergeNode").Select(node => node["in"]),
        _ => [element["in"]],
    };

    private FilterInput? Input(string? name, Primitive primitive) => name?.Trim() switch
    {
        null => null,
        "SourceGraphic" => FilterInput.Source,
        "SourceAlpha" => FilterInput.SourceAlpha,
        var result when results.TryGetValue(result, out var input) => input,
        "BackgroundImage" or "BackgroundAlpha" or "FillPaint" or "StrokePaint" => Unsupported(name, primitive),
        _ => null,
    };

    private static FilterInput? Unsupported(string name, Primitive primitive)
    {
        primitive.Scope.Warn(
            "unsupported", $"reads {name}, which is ignored, as most browsers do; use mix-blend-mode or feFlood instead");
        return null;
    }

    private Rect BoundsOf(FilterInput input) => input.IsSource ? region : steps[input.Step].Subregion.Intersect(region);

    /// <summary>Each side that the primitive does not give comes from the subregions of its inputs.</summary>
    private Rect Subregion(Primitive primitive, FilterInput[] inputs)
    {
        var inherited = inputs.Length == 0 || primitive.Name == "feTile"
            ? region
            : inputs.Aggregate(Rect.Nothing, (all, input) => all.Union(BoundsOf(input)));
        double? Given(string name, Axis axis) =>
            Length.Parse(primitive[name]) is null ? null : units.Resolve(primitive[name], axis);
        var (x, y, width, height) = (Given("x", Axis.X), Given("y", Axis.Y), Given("width", Axis.X), Given("height", Axis.Y));
        if ((x ?? y ?? width ?? height) is null)
            return inherited;

        var (toUser, around) = (units.ToUserSpace, inherited.IsNothing ? region : inherited);
        var subregion = Rect.FromSize(
            x * toUser.A + toUser.X ?? around.Left, y * toUser.D + toUser.Y ?? around.Top,
            width * toUser.A ?? around.Width, height * toUser.D ?? around.Height);
        return subregion.IsEmpty ? Rect.Nothing : subregion;
    }
}
