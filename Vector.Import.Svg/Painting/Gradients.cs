using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Converts linear and radial gradients.</summary>
internal static class Gradients
{
    private static readonly Length Half = Length.Percent(50);

    /// <summary>The gradient laid over <paramref name="box"/>; <paramref name="fallback"/> if it needs a box and that is empty.</summary>
    public static Paint? Convert(Scope definition, Rect box, Paint? fallback)
    {
        var template = new Template(definition, "linearGradient", "radialGradient");
        var units = Units.Choose(template.Attribute("gradientUnits"), boxByDefault: true, definition, box);
        if (!units.AreUsable)
            return fallback;
        var owner = template.First(element => element.Children.Any(child => child.Name == "stop"));
        if (owner is null || definition.Converter.Reuse.Convert(owner, variant: nameof(GradientStop), () => StopsOf(owner)) is not { } stops)
            return null;

        var gradient = definition.Element.Name == "linearGradient" ? Linear(template, units, stops) : Radial(template, units, stops);
        if (gradient is null || stops.Count == 1)
            return stops[^1].Color;
        var transform = gradient.Transform
            .Then(Transforms.Of(template.Attribute("gradientTransform"), definition, definition.Viewport))
            .Then(units.ToUserSpace);
        var spread = template.Attribute("spreadMethod") switch { "reflect" => Spread.Reflect, "repeat" => Spread.Repeat, _ => Spread.Pad };
        return transform.IsInvertible ? gradient with { Transform = transform, Spread = spread } : null;
    }

    /// <summary>Null if the ramp has no length.</summary>
    private static Gradient? Linear(Template template, Units units, ValueList<GradientStop> stops)
    {
        var start = new Point(units.Resolve(template.Attribute("x1"), Axis.X), units.Resolve(template.Attribute("y1"), Axis.Y));
        var end = new Point(
            units.Resolve(template.Attribute("x2"), Axis.X, Length.Percent(100)), units.Resolve(template.Attribute("y2"), Axis.Y));
        return start == end ? null : Gradient.Linear(start, end, stops);
    }

    /// <summary>Null if the circle has no radius.</summary>
    private static Gradient? Radial(Template template, Units units, ValueList<GradientStop> stops)
    {
        var radius = units.Resolve(template.Attribute("r"), Axis.Diagonal, Half);
        if (radius <= 0)
            return null;
        var center = new Point(units.Resolve(template.Attribute("cx"), Axis.X, Half), units.Resolve(template.Attribute("cy"), Axis.Y, Half));
        var focus = new Point(
            units.Resolve(template.Attribute("fx"), Axis.X, new(center.X)), units.Resolve(template.Attribute("fy"), Axis.Y, new(center.Y)));
        return Gradient.Circular(center, radius, stops) with
        {
            Focus = (focus - center) / radius,
            FocusRadius = Math.Max(0, units.Resolve(template.Attribute("fr"), Axis.Diagonal)) / radius,
        };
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
