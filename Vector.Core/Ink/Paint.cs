namespace Vector.Core;

/// <summary>What colours a fill or a stroke. A <see cref="Color"/> converts to one.</summary>
public abstract record Paint
{
    private protected Paint()
    {
    }

    /// <summary>Whether it hides everything beneath it.</summary>
    internal virtual bool IsOpaque => false;

    /// <summary>The flat paint of a colour.</summary>
    public static implicit operator Paint(Color color) => new FlatPaint(color);

    /// <summary>The paint for a path that has been transformed likewise.</summary>
    internal abstract Paint Transformed(Transform transform);

    internal abstract Paint Faded(double opacity);

    /// <summary>The paint with each of its colours changed; null if it is not made of colours alone.</summary>
    internal virtual Paint? Recolored(Func<Color, Color> change) => null;

    /// <summary>Simpler ink that looks like this paint on <paramref name="area"/>, for a region that cannot paint it.</summary>
    internal virtual Node Lower(Area area, RenderContext context) => Rasterizer.FillWithBitmap(area, this, context);

    /// <summary>Fills <paramref name="area"/> with the gradient that Xara's Flash filter puts for a fill of this kind.</summary>
    private protected static Shape Approximate(Area area, RenderContext context, string kind, Paint substitute)
    {
        context.WarnOfApproximation($"the format has no {kind} fill", "a plainer gradient");
        return new(area, substitute);
    }
}
