using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// Restates an animated colour as a colour transform of black artwork. The artwork then stays equal from frame to frame, so an
/// exporter tints it rather than defining it again.
/// </summary>
internal static class Tints
{
    /// <summary>What an element carries in every frame if its colour is animated.</summary>
    public static SvgAttribute Mark { get; } = new("recolored", "", XmlNamespaces.Private);

    public static bool AreChangedBy(AnimatedAttribute attribute) => attribute.Name is "fill" or "stroke" or "color";

    /// <summary>The element's node, restated if the element is marked and all its ink has one colour.</summary>
    public static Node? Apply(SvgElement element, Node? node)
    {
        if (node is null || element[Mark.Name, Mark.Namespace] is null)
            return node;
        if (node.Descendants().SelectMany(ColorsOf).Distinct().Take(2).ToList() is not [{ } color])
            return node;
        var tint = new ColorTransform(new(1, color.R), new(1, color.G), new(1, color.B), new(1));
        var black = Blackened(node);
        return (black as Group ?? new Group(black)) with { ColorTransform = tint };
    }

    /// <summary>A node's own colours, without their alpha; null for anything that is more than flat paint.</summary>
    private static IEnumerable<Color?> ColorsOf(Node node) => node switch
    {
        Group { Filter: null, Blend: BlendMode.Normal, ColorTransform.IsIdentity: true } => [],
        Shape shape => new[] { shape.Fill, shape.Stroke?.Paint }.OfType<Paint>().Select(ColorOf),
        Text text => text.Runs.Select(run => ColorOf(run.Fill)),
        _ => [null],
    };

    private static Color? ColorOf(Paint paint) => paint is FlatPaint flat ? flat.Color with { A = byte.MaxValue } : null;

    private static Node Blackened(Node node) => node switch
    {
        Group group => group with { Children = [.. group.Children.Select(Blackened)] },
        Text text => text with { Runs = [.. text.Runs.Select(run => run with { Fill = Blackened(run.Fill) })] },
        Shape shape => shape with
        {
            Fill = shape.Fill is { } fill ? Blackened(fill) : null,
            Stroke = shape.Stroke is { } stroke ? stroke with { Paint = Blackened(stroke.Paint) } : null,
        },
        _ => node,
    };

    private static Paint Blackened(Paint paint) => paint.Recolored(color => Color.Black with { A = color.A }) ?? paint;
}
