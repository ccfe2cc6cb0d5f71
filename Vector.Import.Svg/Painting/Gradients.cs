using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Converts linear and radial gradients.</summary>
internal static class Gradients
{
    private static readonly Length Half = Length.Percent(50);

    private delegate double Coordinates(string attribute, Axis axis, Length byDefault = default);

    /// <summary>
    /// The gradient laid over <paramref name="box"/>; <paramref name="fallback"/> if it needs a box and that is empty.
    /// </summary>
    public static Paint? Convert(Scope definition, Rect box, Paint? fallback)
    {
        var template = new Template(definition, "linearGradient", "radialGradient");
        var units = Units.Choose(template.Attribute("gradientUnits"), boxByDefault: true, definition, box);
        if (!units.AreUsable)
            return fallback;
        var owner = template.First(element => element.Children.Any(child => child.Name == "stop"));
        var stops = owner?.Converter.Reuse.Convert(owner, variant: nameof(GradientStop), () => StopsOf(owner));
        if (stops is null)
            return null;

        if (definition.Style.Get(Properties.ColorInterpolation) == "linearRGB")
            stops = MixedInLinearLight(stops);
        var gradient = definition.Element.Name == "linearGradient" ? Linear(Coordinate, stops) : Radial(Coordinate, stops);
        if (gradient is null || stops.Count == 1)
            return stops[^1].Color;
        var transform = gradient.Transform
            .Then(Transforms.Of(template.Attribute("gradientTransform"), definition, definition.Viewport))
            .Then(units.ToUserSpace);
        var spread =
            template.Attribute("spreadMethod") switch { "reflect" => Spread.Reflect, "repeat" => Spread.Repeat, _ => Spread.Pad };
        return transform.IsInvertible ? gradient with { Transform = transform, Spread = spread } : null;

        double Coordinate(string name, Axis axis, Length byDefault) =>
            units.Resolve(template.OwnKindAttribute(name), axis, byDefault);
    }

    /// <summary>Null if the ramp has no length.</summary>
    private static Gradient? Linear(Coordinates read, ValueList<GradientStop> stops)
    {
        var start = new Point(read("x1", Axis.X), read("y1", Axis.Y));
        var end = new Point(read("x2", Axis.X, Length.Percent(100)), read("y2", Axis.Y));
        return start == end ? null : Gradient.Linear(start, end, stops);
    }

    /// <summary>Null if the circle has no radius.</summary>
    private static Gradient? Radial(Coordinates read, ValueList<GradientStop> stops)
    {
        var radius = read("r", Axis.Diagonal, Half);
        if (radius <= 0)
            return null;
        var center = new Point(read("cx", Axis.X, Half), read("cy", Axis.Y, Half));
        var focus = new Point(read("fx", Axis.X, new(center.X)), read("fy", Axis.Y, new(center.Y)));
        return Gradient.Circular(center, radius, stops) with
        {
            Focus = (focus - center) / radius,
            FocusRadius = Math.Max(0, read("fr", Axis.Diagonal)) / radius,
        };
    }

    /// <summary>
    /// The tree mixes colours in sRGB, so stops are added between. They crowd where the curve bends most: at the ends.
    /// </summary>
    private static ValueList<GradientStop> MixedInLinearLight(ValueList<GradientStop> stops)
    {
        double[] shares = [0.01, 0.04, 0.1, 0.25, 0.5, 0.75, 0.9, 0.96, 0.99, 1];
        return
        [
            stops[0],
            .. stops.Zip(stops.Skip(1)).SelectMany(_ => shares, (pair, share) => new GradientStop(
                Math.Min(double.Lerp(pair.First.Offset, pair.Second.Offset, share), pair.Second.Offset),
                ColorMixing.Mix(pair.First.Color, pair.Second.Color, share, "srgb-linear")
                    with { A = Color.Lerp(pair.First.Color, pair.Second.Color, share).A })),
        ];
    }

    private static ValueList<GradientStop> StopsOf(Scope gradient)
    {
        List<GradientStop> stops = [];
        var offset = 0.0;
        foreach (var stop in gradient.Element.Children.Where(child => child.Name == "stop"))
        {
            var style = gradient.Style.Of(stop);
            offset = Math.Max(offset, PropertyValues.Share(stop["offset"]) ?? 0);
            stops.Add(new(offset, style.Get(Properties.StopColor).In(style).Faded(style.Get(Properties.StopOpacity))));
        }
        return [.. stops];
    }
}
