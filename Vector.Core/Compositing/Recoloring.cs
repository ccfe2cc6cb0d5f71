using System.Runtime.CompilerServices;

namespace Vector.Core;

/// <summary>Changes the colours of artwork paint by paint, which needs neither a filter nor a bitmap.</summary>
internal static class Recoloring
{
    /// <summary>How far, in levels of 255, a recoloured gradient may stray between its stops.</summary>
    private const int Tolerance = 2;

    /// <summary>The narrowest stretch of a ramp that is given stops of its own.</summary>
    private const double FinestStep = 1.0 / 128;

    /// <summary>
    /// Artwork whose finished picture is that of <paramref name="node"/>, changed; null where paints show through one another.
    /// </summary>
    public static Node? Exactly(Node node, Func<Color, Color> change, RenderContext context)
    {
        if (FlatArt.Exactly(node, context) is not { } patches)
            return null;
        var staysOpaque = patches.All(patch => patch.Paint.IsOpaque && patch.Paint.Repainted(change).IsOpaque);
        return staysOpaque || FlatArt.AreApart(patches) ? Roughly(node, change, context) : null;
    }

    /// <summary>The same, cutting paints that show through one another into pieces; null if that cannot be done either.</summary>
    public static Node? ExactlyOrInPieces(Node node, Func<Color, Color> change, RenderContext context) =>
        Exactly(node, change, context)
        ?? (FlatArt.Exactly(node, context) is { } patches && Mosaic.Of(patches, context) is { } pieces
            ? new Group([.. pieces.Select(piece => new Shape(piece.Area, piece.Paint.Repainted(change)))])
                .WithLinksOf(node, context)
            : null);

    /// <summary>The node with each of its colours changed.</summary>
    public static Node Roughly(Node node, Func<Color, Color> change, RenderContext context)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Node Again(Node part) => Roughly(part, change, context);
        return node switch
        {
            Group { Tint: { IsIdentity: false } tint } group => Roughly(
                group with { Opacity = 1, ColorTransform = ColorTransform.Identity },
                color => change(tint.Apply(color)),
                context),
            Group group => group with { Children = [.. group.Children.Select(Again)] },
            Shape shape => shape with
            {
                Fill = shape.Fill?.Repainted(change),
                Stroke = shape.Stroke is { } stroke ? stroke with { Paint = stroke.Paint.Repainted(change) } : null,
            },
            Button button => button with
            {
                Up = Again(button.Up),
                Over = button.Over is { } over ? Again(over) : null,
                Down = button.Down is { } down ? Again(down) : null,
            },
            ILowerable lowerable => new Group(Again(lowerable.Lower(context))) { Name = node.Name, Link = node.Link },
            _ => node,
        };
    }

    /// <summary>
    /// The paint with each colour changed, and more stops where the change bends its ramp. A pattern is only faded.
    /// </summary>
    public static Paint Repainted(this Paint paint, Func<Color, Color> change) => paint switch
    {
        FlatPaint flat => change(flat.Color),
        Gradient gradient => Simplest(gradient with { Stops = [.. Stops(gradient.Stops, change)] }),
        _ => paint.Recolored(change) ?? paint.Faded(change(Color.White).Opacity),
    };

    private static Paint Simplest(Gradient gradient) =>
        !gradient.IsCone && gradient.Stops.All(stop => stop.Color == gradient.Stops[0].Color)
            ? gradient.Stops[0].Color
            : gradient;

    private static IEnumerable<GradientStop> Stops(ValueList<GradientStop> stops, Func<Color, Color> change) => stops
        .Zip(stops.Skip(1), (from, to) => StopsAfter(from, to, change))
        .SelectMany(stretch => stretch)
        .Prepend(stops[0] with { Color = change(stops[0].Color) });

    private static IEnumerable<GradientStop> StopsAfter(GradientStop from, GradientStop to, Func<Color, Color> change)
    {
        var (start, end) = (change(from.Color), change(to.Color));
        bool IsStraightAt(double share) =>
            AreClose(change(Color.Lerp(from.Color, to.Color, share)), Color.Lerp(start, end, share));
        if (to.Offset - from.Offset <= FinestStep || (IsStraightAt(0.5) && IsStraightAt(0.2) && IsStraightAt(0.8)))
            return [to with { Color = end }];
        var middle = new GradientStop((from.Offset + to.Offset) / 2, Color.Lerp(from.Color, to.Color, 0.5));
        return StopsAfter(from, middle, change).Concat(StopsAfter(middle, to, change));
    }

    private static bool AreClose(Color one, Color other)
    {
        var widest = Math.Max(Math.Abs(one.R - other.R), Math.Max(Math.Abs(one.G - other.G), Math.Abs(one.B - other.B)));
        return Math.Abs(one.A - other.A) <= Tolerance && widest * one.A / 255 <= Tolerance;
    }
}
