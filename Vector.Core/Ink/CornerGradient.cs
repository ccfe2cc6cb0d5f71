namespace Vector.Core;

/// <summary>
/// A three-colour or four-colour fill: colours at the corners of a parallelogram, blended across it and padded beyond it.
/// </summary>
/// <param name="Transform">Maps the unit square to the parallelogram. See <see cref="Transform.FromPoints"/>.</param>
/// <param name="TopLeft">The colour at (0, 0).</param>
/// <param name="TopRight">The colour at (1, 0).</param>
/// <param name="BottomLeft">The colour at (0, 1).</param>
/// <param name="BottomRight">The colour at (1, 1). In a three-colour fill, that corner has the mean of its neighbours.</param>
public sealed record CornerGradient(
    Transform Transform, Color TopLeft, Color TopRight, Color BottomLeft, Color? BottomRight = null) : Paint
{
    internal Color FarColor => BottomRight ?? MeanOfSides;

    internal override bool IsOpaque => TopLeft.IsOpaque && TopRight.IsOpaque && BottomLeft.IsOpaque && FarColor.IsOpaque;

    private Color MeanOfSides => Color.Lerp(TopRight, BottomLeft, 0.5);

    internal override Paint Transformed(Transform transform) => this with { Transform = Transform.Then(transform) };

    internal override Paint Faded(double opacity) => Recolored(color => color.Faded(opacity));

    internal override Paint Recolored(Func<Color, Color> change) => new CornerGradient(
        Transform, change(TopLeft), change(TopRight), change(BottomLeft), BottomRight is { } far ? change(far) : null);

    internal override Node Lower(Area area, RenderContext context) => context.AllowsBitmaps
        ? base.Lower(area, context)
        : Approximate(area, context, BottomRight is null ? "three-colour" : "four-colour", AlongDiagonal());

    private Paint AlongDiagonal()
    {
        ValueList<GradientStop> stops = BottomRight is { } far
            ? [new(0, TopLeft), new(0.5, MeanOfSides), new(1, far)]
            : [new(0, TopLeft), new(1, MeanOfSides)];
        return Gradient.Linear(new(0, 0), new(1, 1), stops).Transformed(Transform);
    }
}
