namespace Vector.Core;

/// <summary>One colour everywhere.</summary>
public sealed record FlatPaint(Color Color) : Paint
{
    internal override bool IsOpaque => Color.IsOpaque;

    internal override Paint Transformed(Transform transform) => this;

    internal override Paint Faded(double opacity) => Color.Faded(opacity);

    internal override Paint Recolored(Func<Color, Color> change) => change(Color);
}
