using System.Diagnostics.CodeAnalysis;

namespace Vector.Core;

/// <summary>
/// Content made as transparent at each point as a paint is there. As in Xara, each fill and stroke inside is made transparent
/// by itself, so they show through one another; to fade a group as one picture, give it a <see cref="Mask"/>.
/// </summary>
/// <param name="Content">What is made transparent.</param>
/// <param name="Alpha">Any paint. Only its alpha counts.</param>
public sealed record Transparency(Node Content, Paint Alpha) : Effect(Content), ILowerable
{
    Node ILowerable.Lower(RenderContext context) => Spread(Content, context);

    private Node Spread(Node node, RenderContext context) => node switch
    {
        Shape shape => shape with
        {
            Fill = shape.Fill is { } fill ? TransparentPaint.Combine(fill, Alpha) : null,
            Stroke = shape.Stroke is { } stroke ? stroke with { Paint = TransparentPaint.Combine(stroke.Paint, Alpha) } : null,
        },
        Group { Transform.IsInvertible: false } => node,
        Group { Filter: null } group when Alpha.Transformed(group.Transform.Inverse) is var inner =>
            group with { Children = [.. group.Children.Select(child => new Transparency(child, inner))] },
        Button button => button with { Up = Fade(button.Up), Over = Fade(button.Over), Down = Fade(button.Down) },
        Transparency inner => inner with { Alpha = TransparentPaint.Combine(inner.Alpha, Alpha) },
        ILowerable simple and not Effect =>
            new Group(Spread(simple.Lower(context), context)) { Name = node.Name, Link = node.Link, Source = node.Source },
        _ when Alpha is FlatPaint level => new Group(node) { Opacity = level.Color.Opacity },
        _ => new Group(node) { Mask = new(new Shape(PathData.Rectangle(node.Bounds)) { Fill = Alpha }, MaskKind.Alpha) },
    };

    [return: NotNullIfNotNull(nameof(state))]
    private Transparency? Fade(Node? state) => state is null ? null : new(state, Alpha);
}
