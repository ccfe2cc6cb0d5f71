namespace Vector.Core;

/// <summary>A drawing repeated over the plane.</summary>
/// <param name="Content">The drawing.</param>
/// <param name="Tile">The part of the drawing that repeats.</param>
/// <param name="Transform">Maps the drawing's space to the path's.</param>
public sealed record Pattern(Node Content, Rect Tile, Transform Transform) : Paint
{
    /// <summary>From 0 to 1, the default.</summary>
    public double Opacity { get; init; } = 1;

    internal override Paint Transformed(Transform transform) => this with { Transform = Transform.Then(transform) };

    internal override Paint Faded(double opacity) => this with { Opacity = Opacity * opacity };

    internal override Node Lower(Area area, RenderContext context) => PatternTiles.Lower(this, area, context);
}
