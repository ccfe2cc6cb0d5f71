namespace Vector.Core;

/// <summary>How a gradient's ramp is laid over its unit space.</summary>
public enum GradientShape
{
    /// <summary>From x = 0 to x = 1.</summary>
    Linear,

    /// <summary>From the focus to the unit circle.</summary>
    Radial,

    /// <summary>Around the centre, from the x axis by both sides to the opposite direction.</summary>
    Conical,

    /// <summary>From the centre to the diamond whose corners are one unit along each axis.</summary>
    Diamond,
}

/// <summary>What a gradient shows beyond the ends of its ramp.</summary>
public enum Spread
{
    /// <summary>The end colours.</summary>
    Pad,

    /// <summary>The ramp backwards and forwards in turn.</summary>
    Reflect,

    /// <summary>The ramp again from its start.</summary>
    Repeat,
}

/// <summary>The colour at an offset from 0 to 1 along a ramp.</summary>
public readonly record struct GradientStop(double Offset, Color Color);

/// <summary>A colour ramp laid over the plane. Colour and alpha are interpolated separately.</summary>
/// <param name="Shape">How the ramp is laid over the unit space.</param>
/// <param name="Transform">Maps the unit space to the path's.</param>
/// <param name="Stops">At least one, in ascending order. Two at the same offset make a hard edge.</param>
public sealed record Gradient(GradientShape Shape, Transform Transform, ValueList<GradientStop> Stops) : Paint
{
    /// <summary>Where SVG 1.1 put a focus that lay outside its circle.</summary>
    private const double NearRim = 0.99;

    /// <summary>What lies beyond the ramp's ends; by default the end colours.</summary>
    public Spread Spread { get; init; }

    /// <summary>Where a radial ramp starts, in the unit space; by default the centre.</summary>
    public Point Focus { get; init; }

    /// <summary>The radius of the circle around the focus on which a radial ramp starts, in the unit space.</summary>
    internal double FocusRadius { get; init; }

    /// <summary>Whether the ramp's circles leave part of the plane unpainted, because the first is not inside the last.</summary>
    internal bool IsCone => Shape == GradientShape.Radial && Focus.Length + FocusRadius > 1;

    internal override bool IsOpaque => !IsCone && Stops.All(stop => stop.Color.IsOpaque);

    /// <summary>A ramp from <paramref name="start"/> to <paramref name="end"/>.</summary>
    public static Gradient Linear(Point start, Point end, params ValueList<GradientStop> stops) =>
        new(GradientShape.Linear, Transform.FromPoints(start, end, start + (end - start).Perpendicular), stops);

    /// <summary>A ramp from the centre of a circle to its rim.</summary>
    public static Gradient Circular(Point center, double radius, params ValueList<GradientStop> stops) =>
        Elliptical(center, center + new Point(radius, 0), center + new Point(0, radius), stops);

    /// <summary>A ramp from the centre of an ellipse to its rim, given by the ends of its two axes.</summary>
    public static Gradient Elliptical(Point center, Point majorEnd, Point minorEnd, params ValueList<GradientStop> stops) =>
        new(GradientShape.Radial, Transform.FromPoints(center, majorEnd, minorEnd), stops);

    /// <summary>A ramp that sweeps around a centre, from the direction of <paramref name="start"/> to the opposite one.</summary>
    public static Gradient Conical(Point center, Point start, params ValueList<GradientStop> stops) =>
        Linear(center, start, stops) with { Shape = GradientShape.Conical };

    /// <summary>A ramp from the centre of a diamond to its sides, given by two neighbouring corners.</summary>
    public static Gradient Diamond(Point center, Point corner, Point nextCorner, params ValueList<GradientStop> stops) =>
        new(GradientShape.Diamond, Transform.FromPoints(center, corner, nextCorner), stops);

    /// <summary>The ramp's colour at <paramref name="offset"/>, padded at the ends; at a hard edge, the later colour.</summary>
    internal Color ColorAt(double offset)
    {
        if (offset < Stops[0].Offset)
            return Stops[0].Color;
        for (var i = 1; i < Stops.Count; i++)
        {
            var (from, to) = (Stops[i - 1], Stops[i]);
            if (offset < to.Offset)
                return Color.Lerp(from.Color, to.Color, (offset - from.Offset) / (to.Offset - from.Offset));
        }
        return Stops[^1].Color;
    }

    internal override Paint Transformed(Transform transform) => this with { Transform = Transform.Then(transform) };

    internal override Paint Faded(double opacity) => Recolored(color => color.Faded(opacity));

    internal override Gradient Recolored(Func<Color, Color> change) =>
        this with { Stops = [.. Stops.Select(stop => stop with { Color = change(stop.Color) })] };

    internal override Node Lower(Area area, RenderContext context) => Shape switch
    {
        GradientShape.Conical when !context.AllowsBitmaps => Approximate(
            area, context, "conical", Linear(new(1, 0), new(-1, 0), Stops).Transformed(Transform)),
        GradientShape.Diamond when !context.AllowsBitmaps => Approximate(
            area, context, "diamond", this with { Shape = GradientShape.Radial, Focus = default }),
        GradientShape.Radial when IsCone && !context.AllowsBitmaps => Approximate(
            area, context, "cone-shaped", this with { Focus = Focus.Unit * Math.Min(Focus.Length, NearRim), FocusRadius = 0 }),
        GradientShape.Diamond => DiamondWedges.Lower(this, area, context),
        _ => base.Lower(area, context),
    };
}
